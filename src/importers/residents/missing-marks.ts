// Publishers put a number where a value is secret or not known, and seldom say so.
import { FillValue } from './fill-values';

/** Such as -999, -9999.9, -99997 and -666666666. No real figure is like these. */
const LONG_NEGATIVE = /^-(9{3,}\d?(\.9+)?|(\d)\3{4,}|32768|2147483648)$/;
/** Beside other negative values, as in a column of changes, these are real. */
const SHORT_NEGATIVE = /^-([1-9]|9[789](\.9+)?|(\d)\3{2,})$/;
const NINES = /^9{2,}[789]?(\.9+)?$/;
const LARGEST = 1e15;
/** Of the other rows, no more than this share has more than its people if the column counts some of them. */
const STRAYS = 0.02;
const FEWEST_REPEATS = 3;

type IsMark = (value: number, row: number) => boolean;

function negativeMarks(values: number[]): IsMark {
  const negatives = [...new Set(values.filter((value) => value < 0))];
  const short = negatives.filter((value) => !LONG_NEGATIVE.test(String(value)));
  const areMarks = short.length <= 2 && short.every((value) => SHORT_NEGATIVE.test(String(value)));
  return (value) => value < 0 && (areMarks || LONG_NEGATIVE.test(String(value)));
}

/** Helsinki gives 99 for each age group of a cell with fewer than 100 people. In a fuller cell it is real. */
function marksAbovePeople(values: number[], people: number[]): IsMark {
  const above = values.filter((value, row) => value > people[row]);
  const mark = above.find((value) => NINES.test(String(value)));
  const repeats = above.filter((value) => value === mark).length;
  const others = values.filter((value) => value >= 0 && value !== mark).length;
  const isMark = repeats >= FEWEST_REPEATS && above.length - repeats <= STRAYS * others;
  return (value, row) => isMark && value === mark && value >= people[row];
}

/** A row of three nines or more that stands far above all the other values. */
function largeMarks(values: number[]): IsMark {
  const fill = new FillValue();
  for (const value of values) fill.see(value);
  const standsApart = fill.test(Infinity);
  return (value) =>
    Math.abs(value) > LARGEST ||
    (value >= 999 && NINES.test(String(value)) && (value >= 9_999_997 || standsApart(value)));
}

/** A column's values with NaN in place of such marks. `people` are those of the same rows. */
export function withoutMarks(values: number[], people: number[]): number[] {
  const tests = [negativeMarks(values), marksAbovePeople(values, people), largeMarks(values)];
  return values.map((value, row) => (tests.some((isMark) => isMark(value, row)) ? NaN : value));
}
