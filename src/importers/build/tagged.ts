import type { City } from '../../engine/city/types';
import { betterSimilarity } from '../../engine/customers/trust';
import { emptyScenario, type Scenario } from '../../engine/scenario/scenario';
import { fileStem } from '../input';
import type { PlaceRow } from '../tables/places';
import type { Reading } from '../tables/reading';
import type { PlacesFile } from './types';

export interface JoinedFile {
  source: PlacesFile;
  reading: Reading;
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

/** A scenario of the places that came in tagged, or null if none did. */
export function taggedScenario(city: City, files: JoinedFile[]): Scenario | null {
  const tagged = files.filter(({ source }) => source.tag);
  if (tagged.length === 0) return null;
  const tags = new Map(
    tagged.flatMap((file) =>
      taggable(file).map(({ id, amount }) => [id, { sign: file.source.tag!, amount }] as const),
    ),
  );
  const scenario: Scenario = {
    ...emptyScenario(),
    name: tagged.map(({ source }) => fileStem(source.file.name)).join(', '),
    city: { id: city.meta.id, name: city.meta.name },
    similarity: betterSimilarity(city.customers),
  };
  for (const [id, { sign, amount }] of tags) {
    scenario[sign].push({ id, ...(amount !== undefined && { influence: amount }) });
  }
  return scenario;
}
