// Puts a table's stores into the city. One that the map has already takes that place over.
import { findClusters, nameKey } from '../../../engine/categories/clusters';
import { withRetired } from '../../../engine/city/retired';
import type { City, Place } from '../../../engine/city/types';
import { fileStem } from '../../input';
import { totals } from '../../tables/cells/spellings';
import { extentOf } from '../../tables/positions/extent';
import { checkSales } from '../../tables/stores/sales';
import { readStores } from '../../tables/stores/stores';
import type { StoreRow, StoreTable } from '../../tables/stores/types';
import type { TableReader } from '../../tables/table-reader';
import { addToDraft, admitRows, type CityDraft, isWithin, renameClashes } from '../join-places';
import { findByIds, findMoved } from './ids';
import { Matcher, tradesAgree } from './match';

/** The stores that the map has twice. The engine counts each once, as long as both keep their name. */
function mappedTwice(city: City, indices: number[]): Set<number> {
  const groups = new Map(indices.map((index) => [city.places[index].category, [] as number[]]));
  city.places.forEach(({ category }, index) => groups.get(category)?.push(index));
  const { original } = findClusters(city, groups.values());
  return new Set([...original].flatMap((first, index) => (first === index ? [] : [first, index])));
}

/** Gives each found place its row's id, name and position. Scenarios that name the old id still open. */
function takeOver(draft: CityDraft, found: Map<StoreRow, number>, at: Map<StoreRow, Place>): void {
  const { city } = draft;
  const places = [...city.places];
  const twice = mappedTwice(city, [...found.values()]);
  const names = totals(places.map((place) => [nameKey(place), 1]));
  const renamed = new Map<string, string>();
  for (const [store, index] of found) {
    // An update of the town no longer replaces it.
    const { fetched: _, ...mapped } = places[index];
    const { x, y, edge, offset, interpolated } = at.get(store)!;
    const isKept = twice.has(index);
    const name = store.hasName && !isKept ? store.name : mapped.name;
    const isChain = name !== mapped.name && nameKey(mapped) && names.get(nameKey(mapped))! > 1;
    const brand = store.brand ?? mapped.brand ?? (isChain ? mapped.name : undefined);
    // The map's word for the trade is the one under which it lists the rivals.
    const agrees = mapped.category !== '' && tradesAgree(store.category, mapped.category);
    const category = agrees ? mapped.category : store.category || mapped.category;
    const stays = isKept || interpolated || isWithin(city.network, mapped, { x, y }, 1);
    const position = stays && !mapped.interpolated ? {} : { x, y, edge, offset, interpolated };
    places[index] = { ...mapped, ...position, id: store.id, name, category, brand };
    if (store.id !== mapped.id) renamed.set(mapped.id, store.id);
    store.mapped = mapped.name;
    draft.written.add(index);
  }
  const older = (city.meta.retired ?? []).filter(({ now }) => renamed.has(now!));
  draft.city = withRetired({ ...city, places }, [
    ...older.map(({ id, now }) => ({ id, now: renamed.get(now!) })),
    ...[...renamed].map(([id, now]) => ({ id, now })),
  ]);
}

/** The place of each store that the city has already. `listed` are the stores of this build's other tables. */
function findStores(
  city: City,
  listed: Set<string>,
  reader: TableReader,
  placeOf: Map<StoreRow, Place>,
): Map<StoreRow, number> {
  const stores = [...placeOf.keys()];
  const rows = stores.map((store) => ({
    ...store,
    ...placeOf.get(store)!,
    category: store.category,
  }));
  const byId = findByIds(city, rows, `${fileStem(reader.table.name)}:`);
  // Two tables of one build may both number their stores from 1.
  for (const [at, index] of byId) if (listed.has(city.places[index].id)) byId.delete(at);
  const unnamed = rows.map((row) => (row.hasName ? row : { ...row, name: '' }));
  const { found } = new Matcher(city.network, unnamed, city.places, byId);
  const pairs = [...found, ...findMoved(city, rows, found)];
  return new Map(pairs.map(([at, index]) => [stores[at], index]));
}

/** Reads a table of stores into the draft. Its sizes, sales and owners stay out of the city. */
export async function joinStores(
  draft: CityDraft,
  reader: TableReader,
  { tag, category }: { tag: 'mine' | 'negative'; category?: string },
): Promise<StoreTable> {
  reader.warnOfUnusedColumns();
  const all = await readStores(reader, tag, extentOf(draft.city), draft.city);
  const { placeOf } = await admitRows(draft, reader, all, category);
  const tables = (draft.stores ??= []);
  const listed = new Set(tables.flatMap((table) => table.stores.map(({ id }) => id)));
  const found = findStores(draft.city, listed, reader, placeOf);

  const { places } = draft.city;
  const ids = new Set(places.map(({ id }) => id));
  for (const [store, index] of found) {
    const { id } = places[index];
    if (listed.has(id)) {
      reader.skip(store.row, { code: 'in-another-table' }, { label: store.name });
      for (const each of [found, placeOf]) each.delete(store);
    } else if (!store.hasId || ids.has(store.id)) store.id = id;
  }
  const stores = [...placeOf.keys()];
  const fresh = stores.filter((store) => !found.has(store));
  renameClashes(draft, reader, fresh, () => false);
  takeOver(draft, found, placeOf);
  addToDraft(draft, reader.table.name, fresh);
  const table = { reader, stores, period: checkSales(reader, stores) };
  tables.push(table);
  return table;
}
