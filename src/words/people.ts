import { type Crowd, isRough } from '../engine/problem/demand';
import type { Outcome } from '../engine/questions/types';
import type { Solution } from '../engine/solution/types';
import type { Scenario } from '../engine/scenario/scenario';
import { stepFor } from './grammar';
import { capitalised, nounFor } from './nouns';
import { withMode } from './travel';

const figures = new Intl.NumberFormat('en', { maximumFractionDigits: 3 });

const isShare = ({ kind }: Crowd): boolean => kind === 'estimated' || kind === 'tagged';

export const ROUGH = 'Residents are a rough estimate from the map';

const amountOf = (crowd: Crowd, people: number): number =>
  isShare(crowd) ? (100 * people) / (crowd.total || 1) : people;

/** What keeps so many figures of an amount, and no part of a person. */
const stepOf = (crowd: Crowd, amount: number, digits = 2): number =>
  Math.max(isShare(crowd) ? 0.001 : 1, stepFor(amount, digits));

const rounded = (amount: number, step: number): number => Math.round(amount / step) * step;

const written = (crowd: Crowd, amount: number): string =>
  figures.format(amount + 0) + (isShare(crowd) ? '%' : '');

/** "8,400", or "0.64%" where only shares are known. */
export function formatHeads(crowd: Crowd, people: number, digits?: number): string {
  const amount = amountOf(crowd, Math.max(0, people));
  return written(crowd, rounded(amount, stepOf(crowd, amount, digits)));
}

/** "about 8,400 people", or "roughly 0.64% of the town’s people". */
export function aboutHeads(crowd: Crowd, people: number): string {
  const figure = formatHeads(crowd, people);
  const noun = {
    counted: figure === '1' ? 'person' : 'people',
    scaled: figure === '1' ? 'person' : 'people',
    estimated: 'of the town’s people',
    tagged: 'of the tagged demand',
  }[crowd.kind];
  return `${isRough(crowd) ? 'roughly' : 'about'} ${figure} ${noun}`;
}

/** What a column of `formatHeads` counts. */
export const headsLabel = ({ kind }: Crowd): string =>
  ({
    counted: 'People',
    scaled: 'People, rough',
    estimated: 'Of the town, rough',
    tagged: 'Of the demand',
  })[kind];

/** The two parts are rounded as the whole is, so that they add up. */
export function splitGain(crowd: Crowd, { gain, fromRivals }: Outcome): [string, string] {
  const step = stepOf(crowd, amountOf(crowd, gain));
  const [whole, part] = [gain, fromRivals].map((people) => rounded(amountOf(crowd, people), step));
  return [written(crowd, part), written(crowd, Math.max(0, whole - part))];
}

function describeWin(crowd: Crowd, outcome: Outcome, within: string): string {
  const [fromRivals, fresh] = splitGain(crowd, outcome);
  const parts =
    outcome.fromRivals > 0 ? `: ${fromRivals} from rivals and ${fresh} new` : ', all new';
  const moved = formatHeads(crowd, outcome.fromOurs);
  const ours = moved === formatHeads(crowd, 0) ? '' : ` Another ${moved} move from our own stores.`;
  const [alone, inTime] =
    outcome.stores > 1 ? ['Together they win', 'they win'] : ['Wins', 'it wins'];
  const verb = within ? `${capitalised(within.trim())}, ${inTime}` : alone;
  return `${verb} ${aboutHeads(crowd, outcome.gain)}${parts}.${ours}`;
}

/** The answer as a client would repeat it. Null where it is not about people. */
export function describeOutcome(
  { trade, reach, travel }: Pick<Scenario, 'trade' | 'reach' | 'travel'>,
  { goal, crowd }: Pick<Solution, 'goal' | 'crowd'>,
  outcome: Outcome,
  distance: (length: number) => string,
): string | null {
  if (outcome.gain === 0) return null;
  const isTimed = travel !== 'distance';
  const within = reach === undefined ? '' : ` within ${withMode(distance(reach), travel)}`;
  if (goal === 'market') return describeWin(crowd, outcome, isTimed ? within : '');
  const people = capitalised(aboutHeads(crowd, outcome.gain));
  const isSet = outcome.stores > 1;
  if (goal === 'score') {
    const which = isSet ? 'one of these' : 'this';
    return `${people} would have ${which} as their nearest store of ours${within}, ${distance(outcome.meanDistance)} away on average.`;
  }
  const [near, store] = [
    within + (isSet ? ` ${isTimed ? 'from' : 'of'} these sites` : ''),
    trade ? nounFor(trade) : 'such store',
  ];
  if (crowd.kind === 'tagged') return `${people} is${near} and has no ${store} today.`;
  return `${people}${isShare(crowd) ? ` live${near} and` : near} have no ${store} today.`;
}
