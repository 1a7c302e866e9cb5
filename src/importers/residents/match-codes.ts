// Finds the column of a table and the column of a file of areas that hold the same codes.
import { memoised } from '../../engine/lazy';
import { type CodeColumn, comparable } from './codes';

/** Of the shorter list of codes. Unless the user named both columns, fewer are taken for chance. */
const LEAST_SHARE = 0.5;
/** Another county's tracts have many of the same numbers, so a code cut among its digits needs more. */
const LEAST_SHARE_IF_CUT = 0.9;
/** Whole numbers that fill this much of their range match any other small numbers. */
const DENSE = 0.2;
/** A pair that finds this many of the best pair's partners is as likely to be meant. */
const AS_GOOD = 0.9;
const LONGEST_PREFIX = 24;

/** A column, and what to take from the start of its codes. */
export interface Side extends CodeColumn {
  prefix: string;
}

export interface Match {
  areas: Side;
  table: Side;
  /** How many codes both have. */
  shared: number;
}

export const keysOf = ({ codes, prefix }: Side): string[] =>
  codes.map((code) => comparable(code, prefix));

/** What nearly all of the codes start with, since a row of totals or a note may be among them. */
function commonStart(codes: string[]): string {
  const sorted = [...new Set(codes)].filter(Boolean).sort();
  const margin = sorted.length > 2 ? Math.floor(sorted.length / 20) : 0;
  const [first = '', last = ''] = [sorted[margin], sorted.at(-1 - margin)];
  let length = 0;
  while (length < first.length - 1 && first[length] === last[length]) length++;
  return first.slice(0, Math.min(length, LONGEST_PREFIX));
}

/** A column as it is, without the letters before its numbers, and cut to the width of the other file's codes. */
function sidesOf(column: CodeColumn, others: CodeColumn[]): Side[] {
  const widthOf = ({ codes }: CodeColumn): number =>
    codes.reduce((most, code) => (/\d$/.test(code) ? Math.max(most, code.length) : most), 0);
  const start = commonStart(column.codes);
  const width = widthOf(column);
  const cuts = others.map((other) => width - widthOf(other)).filter((cut) => cut <= start.length);
  const prefixes = [
    '',
    start.replace(/\d+$/, ''),
    ...cuts.map((cut) => start.slice(0, Math.max(0, cut))),
  ];
  return Array.from(new Set(prefixes), (prefix) => ({ ...column, prefix }));
}

function isDense(keys: Set<string>): boolean {
  const numbers = Float64Array.from(keys, Number).sort();
  return numbers.length >= DENSE * (numbers.at(-1)! - numbers[0] + 1) && numbers[0] < 1000;
}

/** Whether two pairs of columns give some row of the table different areas. */
function disagree(first: Match, second: Match): boolean {
  const [one, other] = [first, second].map(({ areas, table }) => {
    const areaOf = new Map(keysOf(areas).map((key, area) => [key, area]));
    areaOf.delete('');
    return keysOf(table).map((key) => areaOf.get(key));
  });
  return one.some((area, row) => area !== undefined && (other[row] ?? area) !== area);
}

const haveOneName = ({ areas, table }: Match): boolean => areas.column.key === table.column.key;

/**
 * `best` is the pair to join by. Without it, `doubtful` has those that may be meant, of which the
 * user has to choose, or none if nothing matches.
 */
export function matchCodes(
  ofAreas: CodeColumn[],
  ofTable: CodeColumn[],
): { best?: Match; doubtful: Match[] } {
  const setOf = memoised((side: Side) => new Set(keysOf(side).filter(Boolean)));
  const inAreas = ofAreas.flatMap((column) => sidesOf(column, ofTable));
  const inTable = ofTable.flatMap((column) => sidesOf(column, ofAreas));
  const matches: Match[] = [];
  for (const areas of inAreas)
    for (const table of inTable) {
      if (areas.prefix && table.prefix) continue;
      const [own, theirs] = [setOf(areas), setOf(table)];
      // A borough's name is in both files too, and tells no area from another.
      if (!areas.isGiven && own.size * 2 < areas.codes.filter(Boolean).length) continue;
      const shared = [...own].filter((key) => theirs.has(key)).length;
      const isCut = /\d$/.test(areas.prefix + table.prefix);
      const least = isCut ? LEAST_SHARE_IF_CUT : areas.isGiven && table.isGiven ? 0 : LEAST_SHARE;
      if (shared === 0 || shared < least * Math.min(own.size, theirs.size)) continue;
      // The last digits of any long code are small numbers too.
      if (isCut && isDense(areas.prefix ? theirs : own)) continue;
      const match = { areas, table, shared };
      const isChance = (isCut || isDense(own)) && !(areas.isNamed && table.isNamed);
      if (!isChance || haveOneName(match)) matches.push(match);
    }
  const cutOf = ({ areas, table }: Match): number => (areas.prefix + table.prefix).length;
  const named = (match: Match): number => Number(haveOneName(match));
  matches.sort((a, b) => b.shared - a.shared || named(b) - named(a) || cutOf(a) - cutOf(b));

  const real = matches.filter(({ areas, table }) => !areas.isAutomatic && !table.isAutomatic);
  if (real.length === 0) return { doubtful: matches };
  const near = real.filter(({ shared }) => shared >= AS_GOOD * real[0].shared);
  const likely = near.some(haveOneName) ? near.filter(haveOneName) : near;
  const rivals = likely.filter((match) => disagree(likely[0], match));
  if (rivals.length > 0) return { doubtful: [likely[0], ...rivals] };
  return { best: near.find((match) => !disagree(likely[0], match)), doubtful: [] };
}
