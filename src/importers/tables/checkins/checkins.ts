import type { Point } from '../../../engine/network/types';
import { checkLimit } from '../../input';
import { intList } from '../../input/number-list';
import { detached, Numbering } from '../../input/numbering';
import { townZone } from './town-zone';
import { VisitTimes } from './visit-times';
import type { Extent } from '../positions/extent';
import { orientPoints } from '../positions/orientation';
import { categoryReader, showsPrivateHome } from '../places/categories';
import { pointsOnMap } from '../positions/points';
import type { TableReader } from '../table-reader';

/** A place as the check-ins describe it. x and y are NaN where they do not say. */
export interface CheckinVenue extends Point {
  id: string;
  name: string;
  category: string;
  isHome: boolean;
  firstRow: number;
}

/** `user`, `venue`, `hour` and `weekend` each have one entry for each check-in. */
export interface Checkins {
  userIds: string[];
  venues: CheckinVenue[];
  user: Int32Array;
  venue: Int32Array;
  hour: Int8Array;
  weekend: Int8Array;
}

/** In degrees, about a kilometre. One venue's position varies less than this between check-ins. */
const SAME_VENUE = 0.01;

/** Reads check-ins. Where they have no place column, all are at the place whose id is `shop`. */
export async function readCheckins(
  reader: TableReader,
  extent: Extent,
  shop?: string,
): Promise<Checkins> {
  const { name } = reader.table;
  const hasPlaces = reader.guess.has('place');
  reader.requireUser();
  if (!hasPlaces && shop === undefined) throw reader.lacks('place');
  // Without a place column, coordinates could only be the customers' own.
  const points = hasPlaces ? await pointsOnMap(reader, extent) : null;
  const categoryIn = categoryReader(reader);
  const [userIds, venueIds] = [new Numbering(), new Numbering()];
  const [user, venue] = [intList(), intList()];
  const venues: CheckinVenue[] = [];
  const mayNeedZone =
    extent.geographic && reader.guess.has('time', 'date') && !reader.corrections.timeZone;
  const times = new VisitTimes(reader, mayNeedZone ? await townZone(extent) : undefined);
  const positions = { repeated: 0, moved: 0 };

  await reader.each((row) => {
    const userId = reader.id(row, 'user');
    const venueId = hasPlaces ? reader.id(row, 'place') : shop;
    if (!userId) return reader.skip(row.number, { code: 'no-customer' });
    if (!venueId) return reader.skip(row.number, { code: 'no-place' });
    const point = points?.read(row);
    const index = venueIds.add(venueId);
    venues[index] ??= {
      id: venueIds.texts[index],
      name: detached(reader.text(row, 'name')),
      category: detached(categoryIn(row)),
      isHome: /^home$/i.test(categoryIn(row)) || showsPrivateHome(row.cells),
      x: NaN,
      y: NaN,
      firstRow: row.number,
    };
    const at = venues[index];
    if (point && Number.isNaN(at.x)) Object.assign(at, point);
    else if (point) {
      positions.repeated++;
      if (Math.abs(point.x - at.x) + Math.abs(point.y - at.y) > SAME_VENUE) positions.moved++;
    }
    user.push(userIds.add(userId));
    venue.push(index);
    times.add(row);
    checkLimit(name, user.length, 'checkins');
    checkLimit(name, userIds.texts.length, 'users');
    checkLimit(name, venues.length, 'venues');
  });
  reader.requireSome();

  // Venues whose positions keep changing are given by their customers' addresses.
  if (extent.geographic && positions.moved * 3 > positions.repeated) {
    for (const at of venues) at.x = at.y = NaN;
    reader.warn({ code: 'venues-move' });
  }
  const located = venues.filter(({ x }) => !Number.isNaN(x));
  reader.notices.push(...orientPoints(name, located, extent, points?.inDegrees ?? false));
  return {
    userIds: userIds.texts,
    venues,
    user: user.toArray(),
    venue: venue.toArray(),
    ...times.finish(),
  };
}
