import { addPlaces } from '../../engine/city/build';
import type { City, PlaceInput } from '../../engine/city/types';
import type { Settler } from '../../engine/residents/settle';
import { checkLimit } from '../input';
import type { ReadingNotice } from '../tables/messages';
import { extentOf } from '../tables/positions/extent';
import { polygonsOf } from '../tables/positions/polygons';
import type { TableReader } from '../tables/table-reader';
import { RowLocator } from '../tables/positions/row-locator';
import type { ResidentsNotice } from './messages';

/** How many people a file had, and how many of them are on the streets. */
export interface PeopleCounts {
  read: number;
  placed: number;
  notices: (ResidentsNotice | ReadingNotice)[];
}

/** Rows with a count, and a point, a polygon, an address or a position on the roads. */
export async function residentsFromTable(
  reader: TableReader,
  city: City,
  settler: Settler,
): Promise<PeopleCounts> {
  const counts: PeopleCounts = { read: 0, placed: 0, notices: [] };
  const locator = await RowLocator.of(reader, extentOf(city), city);
  const settled = (row: number, people: number, placed: number): void => {
    counts.placed += placed;
    if (placed === 0 && people > 0) reader.skip(row, { code: 'outside-town' });
  };
  // Points are placed last, since only all of them together show whether x and y are swapped.
  const points: { row: number; at: PlaceInput['at']; people: number }[] = [];
  await reader.each((row) => {
    const people = reader.amount(row, 'count');
    if (people === undefined) return reader.skip(row.number, { code: 'no-count' });
    const { convert } = locator.points ?? {};
    const areas = convert ? polygonsOf(reader.geometry(row), convert) : [];
    counts.read += people;
    if (areas.length > 0) return settled(row.number, people, settler.addArea(areas.flat(), people));
    const found = locator.read(row, '');
    if (!found || people === 0 || locator.dropsAsFar(row, found.at)) return;
    points.push({ row: row.number, at: found.at, people });
    checkLimit(reader.table.name, points.length, 'residentRows');
  });

  const kept = locator.finish(points);
  for (const { row, at, people } of kept)
    if ('x' in at) settled(row, people, settler.addPoint(at, people));
  const onRoads = kept.filter(({ at }) => !('x' in at));
  const inputs = onRoads.map(({ at, row }) => ({ id: String(row), name: '', category: '', at }));
  const { city: located, indices, skipped } = addPlaces({ ...city, places: [] }, inputs);
  for (const { input, fault } of skipped)
    reader.reject(onRoads[input].row, { code: 'off-the-roads', cause: fault });
  onRoads.forEach(({ people }, input) => {
    if (indices[input] >= 0) counts.placed += settler.addAt(located.places[indices[input]], people);
  });
  return counts;
}
