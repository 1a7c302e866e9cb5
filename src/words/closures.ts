// A plan that closes stores, and a "what if", as reports and comparisons tell them.
import type { Shifts } from '../engine/chain/types';
import type { Demand } from '../engine/problem/demand';
import type { Period, Scenario } from '../engine/scenario/scenario';
import type { Solution } from '../engine/solution/types';
import { formatCount, listNames, plural } from './grammar';
import { aboutPeople, formatPeople } from './people';
import { PER_PERIOD } from './sales';

/** "Move 3 stores", or "Close 1 store and open 2". */
export function nameMoves({
  closing,
  together,
  sites,
}: Pick<Solution, 'closing' | 'together' | 'sites'>): string {
  const closed = closing!.stores.length;
  const opened = together ? sites.length : Math.min(1, sites.length);
  if (opened === 0) return `Close ${plural(closed, 'store')}`;
  return opened === closed
    ? `Move ${plural(closed, 'store')}`
    : `Close ${plural(closed, 'store')} and open ${formatCount(opened)}`;
}

export const nameClosed = (name: string): string => `${name}, to close`;

/** The names may have commas of their own. */
function listApart(names: string[], most: number): string {
  const listed = names.slice(0, most).join('; ');
  return names.length > most ? `${listed}; and ${formatCount(names.length - most)} more` : listed;
}

export const nameClosings = (stores: string[], most: number): string =>
  `Close ${listApart(stores, most)}`;

export const nameOpenings = (sites: string[], most: number): string =>
  `Open at ${listApart(sites, most)}`;

export function describeClosingTask({ close, stores }: Pick<Scenario, 'close' | 'stores'>): string {
  if (stores > 0)
    return `To close ${formatCount(close)} of our stores as well. What closes and what opens were chosen together.`;
  return close === 1
    ? 'To close the one store of ours whose loss costs least.'
    : `To close the ${formatCount(close)} stores of ours whose loss together costs least.`;
}

export const describeKept = (names: string[]): string =>
  `Kept open by choice: ${listNames(names, 3)}.`;

/** It names none, since that would tell which stores sell most. */
export const describeKeptByFit = (count: number): string =>
  count === 1
    ? 'One strong seller was kept open, since the model gives it far too few customers.'
    : `${formatCount(count)} strong sellers were kept open, since the model gives them far too few customers.`;

export const describeBoundOfClosures = (opens: boolean, inputs: string): string =>
  opens
    ? `among all allowed closures and points, for ${inputs}`
    : `among all allowed closures, for ${inputs}`;

export function describeRivalsNet(demand: Demand, { rivals }: Shifts): string | null {
  const change = rivals.after - rivals.before;
  if (formatPeople(demand, Math.abs(change)) === formatPeople(demand, 0)) return null;
  const people = aboutPeople(demand, Math.abs(change));
  return change > 0 ? `The rivals gain ${people}.` : `The rivals lose ${people}.`;
}

export const CLOSURE_WORDS = {
  toClose: 'To close',
  customers: 'Its customers',
  sales: (period: Period): string => `Its sales ${PER_PERIOD[period]}`,
  staying: 'of the customers of what closes, before any new one opens',
  stayingAlone: 'of the customers of what closes',
  stay: (share: string): string => `${share} stay with us`,
  afterClosing: 'The stores to close are taken as closed.',
  listed: (count: number): string => `A later page lists all ${formatCount(count)}.`,
  limits:
    'Among the stores that may close, the choice goes by the model’s customers alone, and not by a store’s own sales, its costs or its lease.',
  shifts: 'What the plan does to our stores and the rivals',
  gains: 'Who gains',
  losses: 'Who loses',
  afterWhatIf: 'This starts from the town as the “what if” supposes it, and not from today.',
  more: (count: number): string => `And ${plural(count, 'more store')}.`,
};

export const WHAT_IF_WORDS = {
  title: 'What if',
  against:
    'This sets the supposed changes against today, before any store of the plan opens or closes.',
  store: 'Store',
  change: 'What happens',
  before: 'Today',
  after: 'Then',
  caption: 'What if, and not as it is today',
};

/** For Learn, which replays the search for a site. */
export const REPLAY_WORDS = {
  noSite: 'No site to search for',
  onlyCloses:
    'Learn replays the search for a new store’s site, and this scenario only closes stores. Give it a new store in Plan to watch that search.',
  afterClosing: 'The stores that the plan closes are taken as closed.',
  whatIf: 'The town is as the scenario’s “what if” supposes it.',
};

export const CHANGE_KEYS = {
  closing: 'To close',
  closed: 'Supposed closed',
  moved: 'Supposed moved',
  resized: 'Supposed resized',
  opened: 'Supposed rival',
};
