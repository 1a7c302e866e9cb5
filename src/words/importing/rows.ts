// Clauses about single rows of a table.
import type {
  CellProblem,
  RowFault,
  Skipped,
  SkippedRow,
  SkipReason,
} from '../../importers/tables/messages';
import { distanceFromStreet, JOIN_FAULTS } from '../building';
import { formatCount } from '../grammar';
import { lookUp, type Phrasebook, type Formatter } from '../phrasebook';
import { addressHint, UNMATCHED } from './addresses';
import { quoted } from './grammar';

const CELL_PROBLEMS: Record<CellProblem, string> = {
  'not-a-number': 'is not a number',
  'unclear-number':
    'could have a decimal mark or a thousands separator; say which the decimal mark is',
  negative: 'is negative',
  'too-large': 'is too large',
  'not-a-position': 'is not a position such as "40.71, -74.01" or "POINT (-74.01 40.71)"',
  'rounded-id': 'is an id that a spreadsheet has rounded; export the column as text',
};

/** The command line's JSON names the rest. */
const MOST_LISTED = 25;

/** To follow the number of the row. */
export const ROW_FAULTS: Phrasebook<RowFault> = {
  'bad-cell': ({ column, text, problem }) =>
    `${quoted(text)} in column ${quoted(column)} ${CELL_PROBLEMS[problem]}`,
  'too-many-cells': ({ cells, columns }) =>
    `it has ${cells} cells but there are ${columns} columns; a cell that holds the separator needs quotation marks`,
  'id-taken': ({ id, earlierRow }) => `the id ${quoted(id)} is already that of row ${earlierRow}`,
  'second-profile': ({ id, earlierRow }) =>
    `the customer ${quoted(id)} has a different profile in row ${earlierRow}`,
  'off-the-globe': ({ at }) => `latitude ${at.y}, longitude ${at.x} is out of range`,
  'off-the-roads': ({ cause }, formatter) => lookUp(JOIN_FAULTS, cause, formatter),
  'broken-polygon': () => 'its polygon needs rings of at least three [x, y] points',
};

/** To follow "3 left out, ". Each speaks for all the rows of its kind, so it names no one value. */
const SKIP_REASONS: Phrasebook<SkipReason> = {
  'bad-cell': ({ column, problem }) =>
    `the value in column ${quoted(column)} ${CELL_PROBLEMS[problem]}`,
  'too-many-cells': () => 'more cells than columns',
  'id-taken': () => 'an id that an earlier row has',
  'second-profile': () => 'a second profile for a customer',
  'off-the-globe': () => 'a latitude or longitude out of range',
  'off-the-roads': () => 'a position that the roads do not have',
  'broken-polygon': () => 'a broken polygon',
  'no-customer': () => 'no customer',
  'no-place': () => 'no place',
  'no-position': () => 'no position',
  'repeated-row': () => 'a repeat of an earlier row',
  'same-store': () => 'a second row for one store',
  'in-another-table': () => 'a store that another of these tables has',
  closed: () => 'closed',
  doubtful: ({ least }) => `doubtful, with a confidence under ${least}`,
  'private-home': () => 'a private home',
  'no-count': () => 'no count',
  'not-chosen': () => 'not among the chosen rows',
  'counted-twice': () => 'its people are counted in other rows',
  'across-water': () => "cut off from the town's streets by water",
  'outside-town': () => 'outside the town',
  'not-a-polygon': () => 'not a polygon',
  'address-unmatched': ({ why }) => UNMATCHED[why],
  'far-from-any-street': ({ limit }, formatter) =>
    `farther than the join limit of ${formatter.exact(limit)} from any street`,
};

/** `row 12 ("Café Uno")`. */
function nameRow(skipped: SkippedRow, formatter: Formatter): string {
  const { kind, row, label, cause } = skipped;
  if (!label) return `${kind} ${row}`;
  const hint = addressHint(skipped);
  if (hint) return `${kind} ${row} (${quoted(label)}: ${hint})`;
  if (!cause) return `${kind} ${row} (${quoted(label)})`;
  // The reason has already named the limit.
  const why =
    cause.code === 'beyond-join-limit'
      ? distanceFromStreet(cause.distance, formatter)
      : lookUp(JOIN_FAULTS, cause, formatter);
  return `${kind} ${row} (${quoted(label)}: ${why})`;
}

/** The command line prints this as JSON, for outside scripts. */
export interface SkippedInWords {
  reason: string;
  count: number;
  examples: string[];
}

export const skippedInWords = (
  { reason, count, examples }: Skipped,
  formatter: Formatter,
): SkippedInWords => ({
  reason: lookUp(SKIP_REASONS, reason, formatter),
  count,
  examples: examples.map((example) => nameRow(example, formatter)),
});

/** "row 4, row 9 and 12 more". */
export function listRows({ count, examples }: SkippedInWords): string {
  const listed = examples.slice(0, MOST_LISTED);
  const rest = count - listed.length;
  return `${listed.join(', ')}${rest > 0 ? ` and ${formatCount(rest)} more` : ''}`;
}

/** "2 left out, no position: row 4, row 9." */
export function describeSkipped(skipped: Skipped, formatter: Formatter): string {
  const words = skippedInWords(skipped, formatter);
  return `${formatCount(words.count)} left out, ${words.reason}: ${listRows(words)}.`;
}
