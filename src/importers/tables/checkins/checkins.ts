import type { Point } from '../../../engine/network/types';
import { checkLimit, LIMITS, type Row } from '../../input';
import { intList } from '../../input/number-list';
import { detached, Numbering } from '../../input/numbering';
import { VisitClock } from './visit-times';
import { readId } from '../ids';
import type { Extent } from '../positions/extent';
import { orientPoints } from '../positions/orientation';
import { categoryReader, showsPrivateHome } from '../places/categories';
import { pointsOnMap } from '../positions/points';
import type { Reading } from '../table-reader';

/** A place as the check-ins describe it. x and y are NaN where they do not say. */
export interface CheckinVenue extends Point {
  id: string;
  name: string;
  category: string;
  isHome: boolean;
  firstRow: number;
}

/** One entry for each check-in in `user`, `venue`, `hour` and `weekend`. */
export interface Checkins {
  userIds: string[];
  venues: CheckinVenue[];
  user: Int32Array;
  venue: Int32Array;
  hour: Int8Array;
  weekend: Int8Array;
}

/** In degrees, about a kilometre: more than one venue's position varies between check-ins. */
const SAME_VENUE = 0.01;

/** An e-mail address names the same person in any letter case. Other ids may not. */
export function readUserId(reading: Reading, row: Row, column: number): string {
  const id = readId(reading, row, column);
  return id.includes('@') ? id.toLowerCase() : id;
}

/** Reads check-ins. Where they have no place column, all are at the place whose id is `shop`. */
export async function readCheckins(
  reading: Reading,
  extent: Extent,
  shop?: string,
): Promise<Checkins> {
  const { name } = reading.table;
  const [userColumn, placeColumn] = [reading.userColumn(), reading.column('place')];
  if (placeColumn < 0 && shop === undefined) throw reading.lacks('place');
  // Without a place column, coordinates could only be the customers' own.
  const points = placeColumn < 0 ? null : await pointsOnMap(reading, extent);
  const categoryIn = categoryReader(reading);
  const cityLongitude = extent.geographic ? (extent.box[0] + extent.box[2]) / 2 : NaN;
  const [userIds, venueIds] = [new Numbering(), new Numbering()];
  const [user, venue] = [intList(), intList()];
  const venues: CheckinVenue[] = [];
  const clock = new VisitClock(reading);
  const positions = { repeated: 0, moved: 0 };

  await reading.each((row) => {
    const userId = readUserId(reading, row, userColumn);
    const venueId = readId(reading, row, placeColumn) || (placeColumn < 0 ? shop : '');
    if (!userId) return reading.skip(row.number, { code: 'no-customer' });
    if (!venueId) return reading.skip(row.number, { code: 'no-place' });
    const point = points?.read(row);
    const index = venueIds.add(venueId);
    venues[index] ??= {
      id: venueIds.texts[index],
      name: detached(reading.text(row, 'name')),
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
    clock.add(row, cityLongitude);
    checkLimit(name, user.length, LIMITS.checkins, 'checkins');
    checkLimit(name, userIds.texts.length, LIMITS.users, 'customers');
    checkLimit(name, venues.length, LIMITS.venues, 'places');
  });
  reading.requireSome();

  if (extent.geographic && positions.moved * 3 > positions.repeated) {
    for (const at of venues) at.x = at.y = NaN;
    reading.notices.push({ code: 'venues-move', file: name });
  }
  const located = venues.filter(({ x }) => !Number.isNaN(x));
  reading.notices.push(...orientPoints(name, located, extent, points?.inDegrees ?? false));
  return {
    userIds: userIds.texts,
    venues,
    user: user.toArray(),
    venue: venue.toArray(),
    ...clock.finish(),
  };
}
