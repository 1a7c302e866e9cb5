import { median } from '../../engine/customers/statistics';
import type { Network } from '../../engine/network/types';
import type { CountUnit } from '../tables/types';
import { capacityOf, squareKilometresOf } from './capacity';
import type { CountRow } from './count-rows';
import { FillValue } from './fill-values';
import { ResidentsError } from './messages';

const NINES = /^9{3,}[789]?$/;
/** No point has this many people, although it may be the centre of a large district. */
const MOST_AT_A_POINT = 99_000;

/** A spreadsheet that opens "1.200" beside "860" as a decimal saves 1.2, so all fractions are then tiny. */
function lostThousands(rows: CountRow[]): CountRow | undefined {
  const fractions = rows.filter(({ people }) => !Number.isInteger(people));
  const wholes = rows.filter(({ people }) => Number.isInteger(people) && people > 0);
  const couldBeThousands = ({ people }: CountRow): boolean =>
    people > 1 && people < 100 && /\.\d{1,3}$/.test(String(people));
  if (fractions.length < 2 || wholes.length === 0 || !fractions.every(couldBeThousands)) return;
  const [small, large] = [fractions, wholes].map((each) =>
    median(each.map(({ people }) => people)),
  );
  return large >= 50 * small && wholes.every(({ people }) => people < 1000)
    ? fractions[0]
    : undefined;
}

/** Takes a row of nines for a count that is not known, and refuses counts that cannot be right. */
export function checkCounts(
  file: string,
  network: Network,
  rows: CountRow[],
  unit: CountUnit,
): void {
  const fill = new FillValue();
  for (const { people } of rows) fill.see(people);
  const standsApart = fill.test(Infinity);
  for (const each of rows) {
    const { row, people, polygons } = each;
    const squareKilometres = polygons?.length ? squareKilometresOf(network, polygons) : NaN;
    const isCrowded = people > capacityOf(squareKilometres);
    const isUnlikely = isCrowded || standsApart(people) || (!polygons && people > MOST_AT_A_POINT);
    if (isUnlikely && NINES.test(String(people)))
      Object.assign(each, { people: 0, hasCount: false, withheld: String(people) });
    else if (isCrowded)
      throw new ResidentsError({ code: 'too-crowded', file, row, people, squareKilometres });
  }
  const damaged = unit === 'people' && lostThousands(rows);
  if (damaged)
    throw new ResidentsError({
      code: 'thousands-lost',
      file,
      row: damaged.row,
      value: damaged.people,
    });
}
