import type { PlaceInput } from '../../engine/city/types';
import type { Venue } from '../../engine/customers/input';
import type { Point } from '../../engine/network/types';
import { excerptOf } from '../input';
import { projectionOf } from '../projection';
import type { CheckinVenue } from '../tables/checkins/checkins';
import { isDegrees } from '../tables/cells/coordinates';
import { fingerprint, looseLookup } from '../tables/ids';
import { isNear } from '../tables/positions/orientation';
import type { TableReader } from '../tables/table-reader';
import { unifyCategories } from '../tables/cells/spellings';
import { addToDraft, isWithin, renameClashes, type CityDraft } from './join-places';
import { BuildError } from './messages';
import { findStoresAmong } from './stores/venues';
import type { CheckinsFile } from './types';

/** Two sources rarely agree exactly on where a place is. */
const SAME_PLACE_METRES = 1000;

/** Finds a place by its id, then by its id in another letter case, then by a name only it has. */
function placeFinder({ city: { places, meta } }: CityDraft): (text: string) => number {
  const exact = new Map(places.map(({ id }, index) => [id, index]));
  for (const { id, now } of meta.retired ?? [])
    if (now && !exact.has(id) && exact.has(now)) exact.set(id, exact.get(now)!);
  const byId = looseLookup(places.map(({ id }) => id));
  const byName = looseLookup(places.map(({ name }) => name));
  return (text) => exact.get(text) ?? byId(text) ?? byName(text) ?? -1;
}

/** The id of the shop that check-ins without a place column are at. A new shop joins the draft. */
export async function resolveShop(
  draft: CityDraft,
  file: string,
  shop: NonNullable<CheckinsFile['shop']>,
): Promise<string> {
  if (typeof shop === 'string') {
    const index = placeFinder(draft)(shop);
    if (index >= 0) return draft.city.places[index].id;
    throw new BuildError({ code: 'shop-unknown', file, shop });
  }
  const { name } = shop;
  const ofRoads = isDegrees(shop) ? null : await projectionOf(file, draft.city.meta.system);
  const { x, y } = ofRoads?.toDegrees(shop) ?? shop;
  const id = `p-${fingerprint([name, String(x), String(y)])}`;
  const [refused] = addToDraft(draft, file, [{ id, name, category: '', at: { x, y } }]).skipped;
  if (!refused) return id;
  throw new BuildError({ code: 'shop-off-street', file, shop: name, cause: refused.fault });
}

/**
 * A venue is a place as check-ins name it. Finds each among the city's places.
 * One that has a position on the map becomes a place.
 */
export function matchVenues(draft: CityDraft, reader: TableReader, found: CheckinVenue[]): Venue[] {
  const { network, places } = draft.city;
  const find = placeFinder(draft);
  unifyCategories(found, places);
  const located: (PlaceInput & Point & { venue: Venue })[] = [];
  const unknown: { id: string; row: number }[] = [];
  let homes = 0;
  const venues = found.map(({ id, name, category, x, y, isHome, firstRow }): Venue => {
    const index = find(id);
    const place = places[index];
    const canCompare = place && network.geographic && !Number.isNaN(x);
    if (place && (!canCompare || isWithin(network, place, { x, y }, SAME_PLACE_METRES))) {
      return { place: index, category: category || place.category, x: place.x, y: place.y };
    }
    const venue = { place: -1, category, x, y };
    if (Number.isNaN(x)) unknown.push({ id, row: firstRow });
    else if (isHome) homes++;
    else if (isNear(network, venue))
      located.push({ id, name: name || category || id, category, x, y, at: { x, y }, venue });
    return venue;
  });
  const stores = findStoresAmong(draft, located);
  for (const [{ venue }, index] of stores) venue.place = index;
  const newcomers = located.filter((each) => !stores.has(each));
  const { name } = reader.table;
  renameClashes(draft, reader, newcomers, ({ venue }, place) =>
    isWithin(network, place, venue, SAME_PLACE_METRES),
  );
  addToDraft(draft, name, newcomers).indices.forEach(
    (index, input) => (newcomers[input].venue.place = index),
  );

  if (unknown.length > 0)
    reader.notices.push({ code: 'venues-unknown', file: name, venues: excerptOf(unknown) });
  if (homes > 0) reader.notices.push({ code: 'homes-left-out', file: name, count: homes });
  return venues;
}
