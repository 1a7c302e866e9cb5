import type { City } from '../../engine/city/types';
import { median } from '../../engine/customers/statistics';
import { betterSimilarity } from '../../engine/customers/trust';
import { emptyScenario, type Scenario } from '../../engine/scenario/scenario';
import { newScenario } from '../../engine/trades/advice';
import { fileStem } from '../input';
import type { PlaceRow } from '../tables/places/places';
import type { TableReader } from '../tables/table-reader';
import type { PooledPlace } from './join-homes';
import type { PlacesFile } from './types';

type Sign = NonNullable<PlacesFile['tag']>;
type Entry = Scenario['negative'][number];

export interface JoinedFile {
  source: PlacesFile;
  reader: TableReader;
  /** None for a list of people. */
  places: PlaceRow[];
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

/** A scenario of the places that came in tagged and the pools of homes, or null without either. */
export function taggedScenario(
  city: City,
  files: JoinedFile[],
  pools: Record<Sign, PooledPlace[]>,
): Scenario | null {
  const tagged = files.filter(({ source }) => source.tag);
  if (tagged.length === 0) return null;
  const tags = new Map(
    tagged.flatMap((file) => {
      const sign = file.source.tag!;
      const entries = sign === 'positive' ? positives(file) : negatives(file);
      return entries.map((entry) => [entry.id, { sign, entry }] as const);
    }),
  );
  // A list is meant to count in full, so it gets none of a new scenario's reach.
  const { city: reference, rules } = newScenario(city);
  const scenario: Scenario = {
    ...emptyScenario(),
    name: tagged.map(({ source }) => fileStem(source.file.name)).join(', '),
    city: reference,
    rules,
    similarity: betterSimilarity(city.customers),
  };
  for (const { sign, entry } of tags.values()) scenario[sign].push(entry);
  for (const sign of ['positive', 'negative'] as const) {
    for (const { influence, ...place } of pools[sign]) {
      scenario.ownPlaces.push(place);
      scenario[sign].push({ id: place.id, influence });
    }
  }
  return scenario;
}
