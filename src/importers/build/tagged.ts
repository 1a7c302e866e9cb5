import type { City } from '../../engine/city/types';
import { median } from '../../engine/customers/statistics';
import { betterSimilarity } from '../../engine/customers/trust';
import { emptyScenario, type OurStore, type Scenario } from '../../engine/scenario/scenario';
import { newScenario } from '../../engine/trades/advice';
import { fileStem } from '../input';
import type { PlaceRow } from '../tables/places/places';
import type { StoreTable } from '../tables/stores/types';
import type { TableReader } from '../tables/table-reader';
import type { PooledPlace } from './join-homes';
import { entryOf, reviewScenario } from './stores/scenario';
import type { PlacesFile, StoresReport } from './types';

type Tag = NonNullable<PlacesFile['tag']>;
type Entry = OurStore;

export interface JoinedFile {
  source: PlacesFile;
  reader: TableReader;
  /** None for a list of people. */
  places: PlaceRow[];
  /** Only for a table of stores. */
  table?: StoreTable;
}

/** In a file with counts, a place without one stays untagged, since its influence would be made up. */
function positives({ reader, places }: JoinedFile): Entry[] {
  if (reader.column('count') < 0) return places.map(({ id }) => ({ id }));
  const counted = places.filter(({ amount }) => amount !== undefined);
  if (counted.length < places.length) {
    const count = places.length - counted.length;
    reader.notices.push({ code: 'untagged', file: reader.table.name, count });
  }
  return counted.map(({ id, amount }) => ({ id, influence: amount }));
}

/**
 * A rival's count is how much it repels under `score`, and how hard it pulls under `market`.
 * One whose count is not known is still a rival, and is taken to be a usual one.
 */
function negatives({ places }: JoinedFile): Entry[] {
  const counts = places.flatMap(({ amount }) => amount ?? []);
  const usual = counts.length > 0 ? { influence: median(counts) } : {};
  return places.map(({ id, amount }) =>
    amount === undefined ? { id, ...usual } : { id, influence: amount, size: amount },
  );
}

function tagsOf(file: JoinedFile): { tag: Tag; entry: Entry }[] {
  const { source, table } = file;
  const entries = source.tag === 'positive' ? positives(file) : negatives(file);
  return entries.map((entry, at) => {
    if (!table) return { tag: source.tag!, entry };
    const store = table.stores[at];
    return {
      tag: store.isOurs ? 'mine' : 'negative',
      entry: { ...entry, ...entryOf(store) },
    };
  });
}

/** A list is meant to count in full, so it gets none of a new scenario's reach. */
function listScenario(city: City): Scenario {
  const { city: reference, rules } = newScenario(city);
  const similarity = betterSimilarity(city.customers);
  return { ...emptyScenario(), city: reference, rules, similarity };
}

/** A scenario of the places that came in tagged and the pools of homes, or null without either. */
export function taggedScenario(
  city: City,
  files: JoinedFile[],
  pools: Record<'positive' | 'negative', PooledPlace[]>,
  stores: StoresReport | null,
): Scenario | null {
  const tagged = files.filter(({ source }) => source.tag);
  if (tagged.length === 0) return null;
  // A store may have taken over a place that another file tags.
  const now = new Map(city.meta.retired?.map((old) => [old.id, old.now]));
  const tags = new Map(
    tagged.flatMap(tagsOf).map(({ tag, entry }) => {
      const id = now.get(entry.id) ?? entry.id;
      return [id, { tag, entry: { ...entry, id } }];
    }),
  );
  const ours = [...tags.values()].filter(({ tag }) => tag === 'mine').map(({ entry }) => entry);
  const scenario: Scenario = {
    ...(ours.length > 0 ? reviewScenario(city, ours, stores!) : listScenario(city)),
    name: tagged.map(({ source }) => fileStem(source.file.name)).join(', '),
  };
  for (const { tag, entry } of tags.values()) scenario[tag].push(entry);
  for (const sign of ['positive', 'negative'] as const) {
    for (const { influence, ...place } of pools[sign]) {
      scenario.ownPlaces.push(place);
      scenario[sign].push({ id: place.id, influence });
    }
  }
  return scenario;
}
