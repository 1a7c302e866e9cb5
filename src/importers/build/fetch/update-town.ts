// A newer release brings new streets and places. All that the user added is moved onto them.
import { addPlaces } from '../../../engine/city/build';
import { withRetired } from '../../../engine/city/retired';
import type { City, Place, Residents, Retired } from '../../../engine/city/types';
import { customersAt } from '../../../engine/customers/subset';
import type { Progress } from '../../../engine/messages';
import { pointAt, straightDistance } from '../../../engine/network/geometry';
import { snapperOf } from '../../../engine/network/snap';
import { caseless } from '../../../engine/text/fold';
import { GRID_CREDIT } from '../../layers/credits';
import { reportOn } from '../../residents';
import type { DownloadOptions, TownRequest } from '../../world/types';
import type { ImportStage } from '../messages';
import type { BuildResult } from '../types';
import { fetchTown } from './fetch-town';
import { resultOf } from './result';

/** A place of the same name and trade this near is the same place under a new id. */
const SAME_PLACE_METRES = 50;

/** For each old place, itself as it is in the new town, or undefined where it has gone. */
function successorsIn(town: City, old: Place[]): (Place | undefined)[] {
  const keyOf = ({ name, category }: Place): string => `${caseless(name)}\n${category}`;
  const byId = new Map(town.places.map((place) => [place.id, place]));
  const known = new Set(old.map(({ id }) => id));
  const newcomers = new Map<string, Set<Place>>();
  for (const place of town.places.filter(({ id }) => !known.has(id)))
    newcomers.set(keyOf(place), (newcomers.get(keyOf(place)) ?? new Set<Place>()).add(place));
  return old.map((place) => {
    if (byId.has(place.id) || !place.fetched) return byId.get(place.id);
    const namesakes = newcomers.get(keyOf(place)) ?? new Set();
    const metresTo = ({ x, y }: Place): number => straightDistance(true, place.x, place.y, x, y);
    // The stops on the two sides of a street have one name.
    const [same] = [...namesakes]
      .filter((each) => metresTo(each) <= SAME_PLACE_METRES)
      .sort((a, b) => metresTo(a) - metresTo(b));
    if (same) namesakes.delete(same);
    return same;
  });
}

/** None is lost: one whose street has gone joins the nearest road, however far that is. */
function withOwnPlaces(town: City, own: Place[]): City {
  const inputs = own.map((place) => ({ ...place, at: { x: place.x, y: place.y } }));
  const { city, skipped } = addPlaces(town, inputs);
  const far = skipped.map(({ input }) => inputs[input]);
  return addPlaces(city, far, { toNearestRoad: true, maxJoinDistance: Infinity }).city;
}

function movedResidents(old: City, residents: Residents, town: City): Residents {
  const snapper = snapperOf(town.network);
  const homes = Array.from(residents.edge, (edge, at) =>
    snapper.snap(pointAt(old.network, { edge, offset: residents.offset[at] }))!,
  );
  return {
    ...residents,
    edge: Int32Array.from(homes, ({ edge }) => edge),
    offset: Int32Array.from(homes, ({ offset }) => offset),
  };
}

/** Fetches a town again. It keeps its id, so its scenarios keep working. */
export async function updateTown(
  old: City,
  request: TownRequest,
  onProgress?: Progress<ImportStage>,
  options: DownloadOptions = {},
): Promise<BuildResult> {
  const had = old.residents && !old.residents.estimated ? old.residents : null;
  const withoutGrid = had !== null && !had.modelled;
  const { city: fresh, report } = await fetchTown(request, onProgress, {
    ...options,
    withoutGrid,
    needsAll: true,
  });
  const own = old.places.filter(({ fetched }) => !fetched);
  // A store from a table has taken the place of the mapped one, which must not come back beside it.
  const ownIds = new Set(own.map(({ id }) => id));
  const replaced = new Set(
    old.meta.retired?.filter(({ now }) => ownIds.has(now!)).map(({ id }) => id),
  );
  const mapped = fresh.places.filter(({ id }) => !replaced.has(id));
  const town = withOwnPlaces({ ...fresh, places: mapped }, own);

  // The customers are listed in the order of the places, so those that stay keep their order.
  const successors = successorsIn(town, old.places);
  const stayed = new Set(successors.filter((place) => place !== undefined));
  const places = [...stayed, ...town.places.filter((place) => !stayed.has(place))];
  const customers =
    old.customers && customersAt(old.customers, (at) => successors[at] !== undefined);
  const retiring = old.places.flatMap(({ id, name }, at): Retired[] => {
    const now = successors[at]?.id;
    return now === id ? [] : [now ? { id, now } : { id, name }];
  });
  const fateOf = new Map(retiring.map((each) => [each.id, each]));
  const retired = (old.meta.retired ?? []).map((each) => ({
    ...(fateOf.get(each.now!) ?? each),
    id: each.id,
  }));

  const keepsResidents = had !== null && !town.residents;
  const residents = keepsResidents ? movedResidents(old, had, town) : town.residents;
  const credits = [...new Set([...old.meta.credits, ...town.meta.credits])].filter(
    (credit) => credit !== GRID_CREDIT || residents?.modelled,
  );
  const { id, name, examples } = old.meta;
  const meta = { ...town.meta, id, name, examples, credits };
  const city = withRetired({ ...town, meta, places, customers, residents }, [
    ...retired,
    ...retiring,
  ]);
  const added = places.length - stayed.size;
  const [from, to] = [old, city].map((each) => each.meta.fetched?.release ?? '');
  return resultOf({
    city,
    added,
    residents: keepsResidents ? reportOn(city) : report.residents,
    tables: report.tables,
    notices: [
      { code: 'town-updated', from, to, added, gone: old.places.length - stayed.size },
      ...report.notices.filter(({ code }) => !(keepsResidents && code === 'residents-lacking')),
    ],
  });
}
