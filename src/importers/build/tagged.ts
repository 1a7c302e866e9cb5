import type { City } from '../../engine/city/types';
import { betterSimilarity } from '../../engine/customers/trust';
import { emptyScenario, type Scenario } from '../../engine/scenario/scenario';
import { newScenario } from '../../engine/trades/advice';
import { fileStem } from '../input';
import type { PlaceRow } from '../tables/places';
import type { Reading } from '../tables/reading';
import type { PooledPlace } from './join-homes';
import type { PlacesFile } from './types';

type Sign = NonNullable<PlacesFile['tag']>;

export interface JoinedFile {
  source: PlacesFile;
  reading: Reading;
  /** None for a list of people. */
  places: PlaceRow[];
}

/** In a file with counts, a place without one stays untagged: any size for it would be made up. */
function taggable({ reading, places }: JoinedFile): PlaceRow[] {
  if (reading.column('count') < 0) return places;
  const counted = places.filter(({ amount }) => amount !== undefined);
  if (counted.length < places.length) {
    const count = places.length - counted.length;
    reading.notices.push({ code: 'untagged', file: reading.table.name, count });
  }
  return counted;
}

/** A rival's count is how far to keep from it under `score`, and how hard it pulls under `market`. */
function figuresOf(sign: Sign, count?: number): { influence?: number; size?: number } {
  if (count === undefined) return {};
  return sign === 'negative' ? { influence: count, size: count } : { influence: count };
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
    tagged.flatMap((file) =>
      taggable(file).map(({ id, amount }) => [id, { sign: file.source.tag!, amount }] as const),
    ),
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
  for (const [id, { sign, amount }] of tags)
    scenario[sign].push({ id, ...figuresOf(sign, amount) });
  for (const sign of ['positive', 'negative'] as const) {
    for (const { influence, ...place } of pools[sign]) {
      scenario.ownPlaces.push(place);
      scenario[sign].push({ id: place.id, influence });
    }
  }
  return scenario;
}
