// What can be settled only once all the tables of stores, and all the places, are in.
import { familyOf } from '../../../engine/categories/families';
import type { Place } from '../../../engine/city/types';
import { PointIndex } from '../../../engine/network/point-index';
import type { Period } from '../../../engine/scenario/scenario';
import { wordsOf } from '../../../engine/text/fold';
import { excerptOf } from '../../input';
import { totals } from '../../tables/cells/spellings';
import { settleSizes } from '../../tables/stores/sizes';
import type { StoreRow, StoreTable } from '../../tables/stores/types';
import type { CityDraft } from '../join-places';
import type { StoresReport } from '../types';
import { METRES, plainAmong } from './match';

const MOST_PAIRS = 10;

/** "Express" and "EXPRÉSS" are one format, under the commoner spelling. */
function unifyFormats(stores: StoreRow[]): void {
  const keyOf = (format: string): string => wordsOf(format).join('') || format;
  const counts = totals(stores.flatMap(({ format }) => (format ? [[format, 1]] : [])));
  const rarestFirst = [...counts].sort((a, b) => b[1] - a[1]).reverse();
  const spellings = new Map(rarestFirst.map(([format]) => [keyOf(format), format]));
  for (const store of stores) store.format &&= spellings.get(keyOf(store.format));
}

/** The category of most of our stores, unless it is a label of the table's own, such as "Express". */
function tradeOf(ours: Place[], others: Place[]): string | null {
  const known = new Set(others.map(({ category }) => category));
  const trades = ours
    .map(({ category }) => category)
    .filter((category) => category && (known.has(category) || familyOf(category) !== 'other'));
  return plainAmong(trades, Math.min(ours.length, 2 * Math.max(trades.length, 2))) ?? null;
}

function periodOf(tables: StoreTable[]): Period {
  const selling = tables.filter(({ stores }) => stores.some(({ sales }) => sales !== undefined));
  const [first = tables[0]] = selling;
  const other = selling.find(({ period }) => period !== first.period);
  if (other)
    throw other.reader.error({ code: 'periods-differ', otherFile: first.reader.table.name });
  return first.period;
}

export function finishStores(draft: CityDraft): StoresReport | null {
  const { city, stores: tables = [] } = draft;
  if (tables.length === 0) return null;
  const stores = tables.flatMap((table) => table.stores);
  unifyFormats(stores);
  settleSizes(tables);

  const ids = new Set(stores.map(({ id }) => id));
  const placeOf = new Map(city.places.filter(({ id }) => ids.has(id)).map((at) => [at.id, at]));
  const others = city.places.filter(({ id }) => !ids.has(id));
  const ours = stores.filter(({ isOurs }) => isOurs);
  const trade = tradeOf(
    ours.map(({ id }) => placeOf.get(id)!),
    others,
  );
  const withTrade = (place: Place): Place =>
    trade && ids.has(place.id) && !place.category ? { ...place, category: trade } : place;
  draft.city = { ...city, places: city.places.map(withTrade) };

  const { geographic, unit } = city.network;
  const rest = others.filter(({ category }) => category === trade);
  const index = new PointIndex(geographic, rest.length, (at) => rest[at]);
  const door = geographic || unit === 'metres' ? METRES.alike : 0;
  const matched = tables.flatMap(({ reader, stores: rows }) => {
    const found = rows.flatMap(({ id, name, row, mapped }) =>
      mapped === undefined ? [] : { id, name, row, mapped },
    );
    const beside = rows.flatMap(({ id, name, row, mapped }) => {
      const [next] = mapped === undefined ? index.within(placeOf.get(id)!, door) : [];
      return next ? { name, row, mapped: rest[next.at].name } : [];
    });
    const renamed = found.filter(({ name, mapped }) => name !== mapped);
    if (renamed.length > 0)
      reader.warn({ code: 'stores-matched', pairs: excerptOf(renamed, MOST_PAIRS) });
    if (beside.length > 0)
      reader.warn({ code: 'stores-beside', pairs: excerptOf(beside, MOST_PAIRS) });
    if (reader.guess.has('owner') && ours.length === 0) reader.warn({ code: 'none-ours' });
    return found;
  });
  return {
    ours: ours.length,
    rivals: stores.length - ours.length,
    withSales: ours.filter(({ sales }) => sales !== undefined).length,
    salesPeriod: periodOf(tables),
    trade,
    matched,
  };
}
