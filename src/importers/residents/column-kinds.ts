// Tells a count from a mean, and both from a number that is no fact about people.
import type { ColumnKind } from '../../engine/city/types';
import { median, quantile } from '../../engine/customers/statistics';
import { shareBelow } from '../../engine/trades/ranks';
import type { NamedAs } from './column-names';

/** Fewer rows show no pattern. */
const FEWEST_ROWS = 10;
/** Rank correlations with the people. Income can reach the lower one by chance, as cities are richer. */
const FOLLOWS = 0.4;
const FOLLOWS_CLOSELY = 0.7;
/** A mean keeps to a range, while a count such as jobs is this many times larger in some areas than in others. */
const UNEVEN = 8;

/** Spearman's, and 0 where either list has one value only. */
function rankCorrelation(first: number[], second: number[]): number {
  const [a, b] = [first, second].map((values) => {
    const sorted = Float64Array.from(values).sort();
    return values.map((value) => shareBelow(sorted, value) - 0.5);
  });
  const dot = (x: number[], y: number[]): number => x.reduce((sum, v, at) => sum + v * y[at], 0);
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)) || 0;
}

/** Years, row numbers, and codes that differ only in their last digits. */
function areLabels(values: number[]): boolean {
  if (values.length < 3 || !values.every(Number.isInteger)) return false;
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (least >= 1850 && most <= 2100) return true;
  if (values.length < FEWEST_ROWS) return false;
  const isNumbering = new Set(values).size === values.length && most - least < 1.1 * values.length;
  return isNumbering || (least >= 1000 && most < 1.1 * least);
}

function kindByValues(values: number[], people: number[], isMeasure: boolean): ColumnKind {
  const areWhole = values.every(Number.isInteger);
  const fitPeople = values.every((value, row) => value <= people[row]);
  if (values.some((value) => value < 0) && !areWhole) return 'mean';
  const sorted = Float64Array.from(values).sort();
  const [low, high, most] = [0.1, 0.9, 1].map((share) => quantile(sorted, share));
  if (!areWhole && most <= 1) return 'mean';
  if (values.length < FEWEST_ROWS) return areWhole && fitPeople && !isMeasure ? 'count' : 'mean';

  const following = rankCorrelation(values, people);
  if (following >= FOLLOWS_CLOSELY) return 'count';
  if (isMeasure) return areWhole && fitPeople && following >= FOLLOWS ? 'count' : 'mean';
  if (following >= FOLLOWS && fitPeople && (areWhole || most > 100)) return 'count';
  if (!areWhole) return 'mean';
  const usual = median(people);
  const arePercents = most <= 100 && most >= 60 && median(values) >= 10 && usual >= 300;
  if (arePercents) return 'mean';
  if (high >= UNEVEN * low) return 'count';
  // Where all areas have about as many people, a count has nothing to follow.
  const areEven = people.filter((count) => Math.abs(count - usual) <= usual / 3);
  return fitPeople && areEven.length >= 0.8 * people.length ? 'count' : 'mean';
}

/** Null for a column that is to be left out. `values` has NaN where one is missing. */
export function kindOf(named: NamedAs, values: number[], people: number[]): ColumnKind | null {
  const known = [...values.keys()].filter((row) => !Number.isNaN(values[row]));
  if (named === 'no-fact' || known.length === 0) return null;
  if (named === 'mean') return 'mean';
  // An empty area has 0 for its means too, which would make them seem to follow the people.
  const rows = known.filter((row) => people[row] > 0);
  const [own, theirs] = [values, people].map((list) => rows.map((row) => list[row]));
  if (named === null && areLabels(known.map((row) => values[row]))) {
    if (rankCorrelation(own, theirs) < FOLLOWS_CLOSELY || own.every((value) => value >= 1e5))
      return null;
  }
  if (rows.length === 0) return 'count';
  // "Female" may be a share, and "households" their mean size.
  const isAsNamed = named === 'count' && (own.every(Number.isInteger) || Math.max(...own) > 100);
  return isAsNamed ? 'count' : kindByValues(own, theirs, named === 'measure');
}
