import type { Period } from '../../../engine/scenario/scenario';
import type { TableReader } from '../table-reader';
import { readFigures, warnOf } from './figures';
import { distinctCurrencies, factorIn, periodIn, splitMoney } from './money';
import type { StoreRow } from './types';

const YEAR = 12;

/** Each cell's sales. They are NaN where a cell holds something else. */
export function readSales(reader: TableReader, cells: string[]): (number | undefined)[] {
  const sums = cells.map(splitMoney);
  const column = reader.guess.column('sales')?.name ?? '';
  const factor = factorIn(column);
  if (factor > 1) reader.warn({ code: 'sales-scaled', column, factor });
  const currencies = distinctCurrencies(sums.map(({ currency }) => currency));
  if (currencies.length > 1) reader.warn({ code: 'currencies-mixed', currencies });
  const figures = sums.map(({ figure }) => figure);
  return readFigures(reader, 'sales', figures).map((value, at) => {
    const times = sums[at].factor > 1 ? sums[at].factor : factor;
    if (!value || times === 1) return value;
    // Without the rounding, 1.1k would be 1100.0000000000002.
    const scaled = Number((value * times).toPrecision(15));
    return Math.abs(scaled) <= 1e15 ? scaled : NaN;
  });
}

export const readMonths = (reader: TableReader, cells: string[]): (number | undefined)[] =>
  readFigures(
    reader,
    'months',
    cells.map((cell) => cell.replace(/(?<=\d)\s*m\p{L}*\.?$/iu, '')),
  );

export const statedPeriod = ({ corrections, guess }: TableReader): Period | undefined =>
  corrections.salesPeriod ?? periodIn(guess.column('sales')?.words ?? '');

/** Names the stores whose sales cover less than the others'. Gives the months that all share, if any. */
function checkMonths(reader: TableReader, selling: StoreRow[]): number | undefined {
  const unreadable = selling.filter(({ months = 0 }) => !(months >= 0));
  const longer = selling.filter(({ months = 0 }) => months > YEAR);
  const counts = new Set(selling.map(({ months = YEAR }) => months));
  const [shared] = counts.size === 1 && selling.length > 1 ? counts : [];
  if (shared! >= 1) return shared;
  // More than twelve is a store's age, as under "Months open".
  for (const store of [...unreadable, ...longer]) store.months = undefined;
  warnOf(reader, 'months-unreadable', unreadable);
  warnOf(reader, 'months-over-year', longer);
  const partial = selling.filter(({ months = YEAR }) => months < YEAR);
  warnOf(reader, 'sales-part-year', partial);
}

/** Names every flaw in the sales, takes away those that cannot be kept, and gives their period. */
export function checkSales(reader: TableReader, stores: StoreRow[]): Period {
  const stated = statedPeriod(reader);
  if (!reader.guess.has('sales')) return stated ?? 'year';
  const ours = stores.filter(({ isOurs, isDisputed }) => isOurs && !isDisputed);
  const having = (test: (sales: number) => boolean, among = ours): StoreRow[] =>
    among.filter(({ sales }) => sales !== undefined && test(sales));
  const rivals = stores.filter(({ isOurs }) => !isOurs);
  const flaws = {
    'sales-missing': ours.filter(({ sales }) => sales === undefined),
    'sales-unreadable': having(Number.isNaN),
    'sales-zero': having((sales) => sales === 0),
    'sales-negative': having((sales) => sales < 0),
    'sales-of-rivals': having(Boolean, rivals),
  };
  for (const code of Object.keys(flaws) as (keyof typeof flaws)[])
    warnOf(reader, code, flaws[code]);
  const selling = new Set(having(Number.isFinite));
  for (const store of stores) if (!selling.has(store)) store.sales = store.months = undefined;

  const months = checkMonths(reader, [...selling]) ?? YEAR;
  const period = stated ?? (months === 1 ? 'month' : 'year');
  if (months === YEAR) return period;
  // A scenario has no period of six months, and a forecast that says "a year" must mean one.
  const factor = period === 'year' ? YEAR / months : 1;
  if (factor !== 1) reader.warn({ code: 'sales-cover-months', months });
  for (const store of selling)
    Object.assign(store, { sales: store.sales! * factor, months: undefined });
  return period;
}
