import type { Review, Shift, Shifts } from '../engine/chain/types';
import type { Closing } from '../engine/solution/types';
import type { Demand } from '../engine/problem/demand';
import type { Period } from '../engine/scenario/scenario';
import { listNames, plural } from './grammar';
import { aboutPeople, describeNet, formatPeople, isShare } from './people';
import { describeNetSales, formatShare } from './sales';

/** What each of a review's figures means, for a heading's hint or a report's key. */
export const REVIEW_TERMS = {
  customers: 'The people who choose this store, by Huff’s model.',
  radius: 'Four in five of its customers come from within this.',
  share: 'Its share of all the demand in that trade area.',
  ifClosed:
    'The customers whom we lose in all if it alone closes. The rest go to our other stores.',
  sharesWith: 'The stores that would take most of its customers if it closed.',
};

export function describeNetwork({ demand, stores, ours, rivals }: Review): string {
  const count = stores.filter((store) => store.ours).length;
  const others = stores.length - count;
  const shareOf = (people: number): string => formatShare(people / (demand.total || 1));
  const drawn =
    count === 0
      ? 'No store is tagged as ours.'
      : `Our ${count === 1 ? 'store draws' : `${plural(count, 'store')} draw`} ${aboutPeople(demand, ours)}${isShare(demand) ? '' : `, or ${shareOf(ours)} of the demand`}.`;
  return others === 0
    ? `${drawn} No rival counts.`
    : `${drawn} ${plural(others, 'rival draws', 'rivals draw')} ${shareOf(rivals)}.`;
}

/** "+1,200" or "−340", and "0" for what rounds to nothing. */
export function formatShift(demand: Demand, change: number): string {
  const size = formatPeople(demand, Math.abs(change));
  return size === formatPeople(demand, 0) ? size : (change > 0 ? '+' : '−') + size;
}

export const CHANGE_NAMES: Record<NonNullable<Shift['change']>, string> = {
  closed: 'Closes',
  moved: 'Moves',
  resized: 'Changes size',
  opened: 'Opens',
};

export const nameShift = ({ name, site }: Shift): string =>
  site === null ? name : `New store ${site + 1}`;

export const describeShifts = (
  demand: Demand,
  { ours, sales }: Shifts,
  period: Period,
): string[] => [
  describeNet(demand, ours.after - ours.before),
  ...(sales ? [describeNetSales(sales, period)] : []),
];

export const nameClosures = ({ stores }: Closing, most = 5): string =>
  `Close ${listNames(
    stores.map(({ name }) => name),
    most,
  )}`;
