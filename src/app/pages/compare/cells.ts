import { listNames } from '../../../words/grammar';
import type { Disclosure } from '../../shared/findings/disclosure';
import { formatCount } from '../../shared/ui/format';

export interface Cell {
  text: string;
  details?: string[];
}

export interface Row {
  label: string;
  cells: Cell[];
  /** A file for others has the row only if its author ticks this. */
  tells?: keyof Disclosure;
}

/** Members of a list are the same if their keys are. */
export type Member = { key: string; name: string };

const [MOST_NAMES, MOST_LINES] = [4, 6];

export const NONE = { text: '–' };

export const clipLines = (lines: string[]): string[] =>
  lines.length > MOST_LINES
    ? [...lines.slice(0, MOST_LINES - 1), `And ${lines.length - MOST_LINES + 1} more`]
    : lines;

/** "Liceo 4, Subway (3) and 2 more": a chain's branches would otherwise fill the list. */
function groupNames(members: Member[]): string {
  const counts = new Map<string, number>();
  for (const { name } of members) counts.set(name, (counts.get(name) ?? 0) + 1);
  const groups = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_NAMES);
  const names = groups.map(([name, count]) => (count > 1 ? `${name} (${count})` : name));
  const rest = members.length - groups.reduce((sum, [, count]) => sum + count, 0);
  return listNames(names) + (rest > 0 ? ` and ${formatCount(rest)} more` : '');
}

export function compareLists(
  lists: Member[][],
  count: (length: number) => string,
  apart = false,
): Cell[] {
  return lists.map((members, side) => {
    const others = new Set(lists[1 - side].map(({ key }) => key));
    const only = members.filter(({ key }) => !others.has(key));
    const names = apart || only.length === 0 ? only.map(({ name }) => name) : [groupNames(only)];
    const text = members.length === 0 ? 'None' : count(members.length);
    const lead =
      only.length < members.length && only.length > 0
        ? `, of which ${formatCount(only.length)} not in ${side === 0 ? 'B' : 'A'}:`
        : '';
    return { text: text + lead, details: names };
  });
}
