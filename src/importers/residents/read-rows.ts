import type { City } from '../../engine/city/types';
import { areApart, boxOf, inBox } from '../../engine/network/box';
import type { Rings } from '../../engine/network/rings';
import type { Box, Point } from '../../engine/network/types';
import { checkLimit, excerptOf, wordKey } from '../input';
import { Numbering } from '../input/numbering';
import { extentOf } from '../tables/positions/extent';
import { polygonsOf } from '../tables/positions/polygons';
import { RowLocator } from '../tables/positions/row-locator';
import type { TableReader } from '../tables/table-reader';
import { squareKilometresOf } from './capacity';
import type { ColumnValues } from './column-values';
import { countIn } from './count-columns';
import type { CountRow } from './count-rows';
import type { Layout } from './layout';
import { ResidentsError } from './messages';
import { MEASURES } from './units';

/** Past this many, areas far from the town are only added up, so that a file may cover a continent. */
const MOST_FAR = 100_000;
const NO_LABELS: string[] = [];

/** A point that only the same outline is likely to share: the middle of its corners, moved by its size. */
function spotOf(polygons: Rings[], [west, south, east, north]: Box): Point {
  const corners = polygons.flatMap(([outline]) => outline.slice(1));
  const along = (axis: 'x' | 'y', size: number): number =>
    Number(
      (
        corners.reduce((sum, at) => sum + at[axis], 0) / corners.length +
        size * Math.PI
      ).toPrecision(9),
    );
  return { x: along('x', east - west), y: along('y', north - south) };
}

/** The rows with a position, and the people of all the others. `around` is the town with its margin. */
export async function readRows(
  reader: TableReader,
  { counts, labels }: Layout,
  values: ColumnValues,
  city: City,
  around: Box,
): Promise<{ rows: CountRow[]; others: number }> {
  const { name: file } = reader.table;
  const measure = MEASURES[counts.unit];
  const locator = await RowLocator.of(reader, extentOf(city), city);
  const wanted = Object.entries(reader.corrections.rows ?? {}).map(([name, value]) => ({
    column: reader.guess.find(name),
    value,
    isFound: false,
  }));
  const areas: CountRow[] = [];
  const points: (CountRow & Required<Pick<CountRow, 'at'>>)[] = [];
  const onRoads = new Numbering();
  let [others, far] = [0, 0];
  await reader.each((cells) => {
    const row = cells.number;
    const met = wanted.filter(
      ({ column, value }) => wordKey(cells.cells[column.index] ?? '') === wordKey(value),
    );
    for (const each of met) each.isFound = true;
    if (met.length < wanted.length) return reader.skip(row, { code: 'not-chosen' });

    const { value, withheld } = countIn(reader, counts, cells);
    const { convert } = locator.points ?? {};
    const polygons = convert ? polygonsOf(reader.geometry(cells), convert) : [];
    const size =
      measure.isDensity && polygons.length > 0 ? squareKilometresOf(city.network, polygons) : NaN;
    const people = (value ?? 0) * measure.people * (measure.isDensity ? size : 1);
    const hasCount = value !== undefined;
    const held = <At extends CountRow['at']>(
      spot: Point,
      at: At,
      shape?: Rings[],
      isFar = false,
    ): CountRow & { at: At } => ({
      row,
      slots: isFar ? undefined : values.hold(cells, people),
      people,
      withheld,
      hasCount,
      spot,
      at,
      polygons: shape,
      isFar,
      labels:
        labels.length > 0
          ? labels.map(({ column }) => reader.cell(cells, column.index))
          : NO_LABELS,
    });
    if (polygons.length > 0) {
      const box = boxOf(polygons.flat(2));
      const isFar = areApart(box, around);
      if (isFar && ++far > MOST_FAR) {
        others += people;
        return reader.skip(row, { code: 'outside-town' });
      }
      areas.push(held(spotOf(polygons, box), undefined, isFar ? [] : polygons, isFar));
    } else {
      if (!hasCount && !withheld && !values.hasCountIn(cells))
        return reader.skip(row, { code: 'no-count' });
      const { at } = locator.read(cells, '') ?? {};
      if (!at || locator.dropsAsFar(cells, at)) return void (others += people || 0);
      points.push(
        held(
          'x' in at ? at : { x: onRoads.add(Object.values(at).join()), y: Number.MAX_VALUE },
          at,
        ),
      );
    }
    if (Number.isNaN(people)) throw new ResidentsError({ code: 'density-without-area', file });
    checkLimit(file, areas.length - Math.min(far, MOST_FAR) + points.length, 'residentRows');
  });
  const missing = wanted.find(({ isFound }) => !isFound);
  if (missing) {
    const { column, value } = missing;
    const choice = { column: column.name, values: excerptOf([...new Set(column.values)], 12) };
    throw new ResidentsError({ code: 'rows-unknown', file, value, choice });
  }
  // A part of the file that was not decoded tells neither its areas nor which rows were chosen.
  if (!measure.isDensity && wanted.length === 0)
    others += (await locator.unreadCount()) * measure.people;
  const located = locator.finish(points);
  for (const each of located) each.isFar = 'x' in each.at && !inBox(around, each.at.x, each.at.y);
  return { rows: [...areas, ...located], others };
}
