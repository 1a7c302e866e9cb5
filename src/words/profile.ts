// Who lives in a catchment, and which of them a scenario counts.
import type { Profile, ProfileColumn } from '../engine/questions/profile';
import type { Scenario } from '../engine/scenario/scenario';

const figures = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const millions = new Intl.NumberFormat('en', { maximumSignificantDigits: 3, notation: 'compact' });
const tenths = new Intl.NumberFormat('en', { minimumFractionDigits: 1, maximumFractionDigits: 1 });
const weights = new Intl.NumberFormat('en', { maximumSignificantDigits: 15 });

export const PROFILE_WORDS = {
  title: 'Who lives there',
  here: 'Here',
  town: 'Town',
  ratio: 'Ratio',
  note: 'Counts are added up, and their ratio to the town is for each person. Figures marked “mean” are weighted by people. All are estimates where the catchment cuts through an area.',
  mean: 'mean',
  showFewer: 'Show only those that differ most',
  showAll: (count: number): string => `Show all ${count} columns`,
};

export const SEGMENT_WORDS = {
  title: 'Who counts as demand',
  column: (number: number): string => `Column ${number} of the segment`,
  weight: (column: string): string => `Weight of ${column}`,
  remove: (column: string): string => `Remove ${column} from the segment`,
  another: 'Another column of the segment',
  add: 'Add a column…',
  meanHint: 'A share or a mean counts as its value times the people.',
  jobs: 'Where people are by day',
  jobsHint: 'The share that is spent away from home starts there.',
};

/** Three figures, and no part of a thing that is counted. */
export function formatFigure({ kind }: ProfileColumn, value: number | null): string {
  if (value === null) return 'Not known';
  if (Math.abs(value) >= 1e7) return millions.format(value);
  return figures.format(kind === 'count' ? Math.round(value) : value);
}

export const formatRatio = ({ ratio }: ProfileColumn): string =>
  ratio === null ? '' : `${(ratio < 10 ? tenths : figures).format(ratio)}×`;

/** The columns other than the people's own, with those that differ most from the town first. */
export const byContrast = ({ columns }: Profile): ProfileColumn[] =>
  columns.slice(1).sort((a, b) => b.contrast - a.contrast);

/** "Everybody", "sub18", or "2 × sub18 − 0.5 × male". */
export function describeSegment(segment: Scenario['segment']): string {
  if (segment.length === 0) return 'Everybody';
  return segment
    .map(({ column, weight }, at) => {
      const sign = weight < 0 ? (at > 0 ? ' − ' : '−') : at > 0 ? ' + ' : '';
      const factor = Math.abs(weight) === 1 ? '' : `${weights.format(Math.abs(weight))} × `;
      return sign + factor + column;
    })
    .join('');
}

/** Where the demand that is spent away from home starts. */
export const describeJobs = (jobs: Scenario['jobs']): string =>
  jobs === undefined ? 'Shops, offices, schools and stations' : `The column “${jobs}”`;
