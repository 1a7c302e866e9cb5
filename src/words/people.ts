import type { City } from '../engine/city/types';
import { GOALS } from '../engine/goals';
import { type Demand, isRough } from '../engine/problem/demand';
import type { Outcome } from '../engine/questions/types';
import type { Solution } from '../engine/solution/types';
import type { Scenario } from '../engine/scenario/scenario';
import { stepFor } from './grammar';
import { capitalised, nounFor } from './nouns';
import { withMode } from './travel';

const figures = new Intl.NumberFormat('en', { maximumFractionDigits: 3 });

export const isShare = ({ kind }: Demand): boolean => kind === 'estimated' || kind === 'tagged';

/** A weighted sum has no unit that we know. */
const isWeighted = ({ segment }: Demand): boolean => Boolean(segment && !segment.column);

export const ROUGH = 'Residents are a rough estimate from the map';
export const MODELLED = 'Residents are modelled, by spreading a census over the buildings';

export function nameResidents({ residents }: Pick<City, 'residents'>): string {
  if (!residents) return 'Residents, a rough estimate';
  return residents.modelled ? 'Residents, modelled' : 'Residents';
}

const amountOf = (demand: Demand, people: number): number =>
  isShare(demand) ? (100 * people) / (demand.total || 1) : people;

/** What keeps so many figures of an amount, and no part of a person. */
const stepOf = (demand: Demand, amount: number, digits = 2): number =>
  Math.max(isShare(demand) || isWeighted(demand) ? 0.001 : 1, stepFor(amount, digits));

const rounded = (amount: number, step: number): number => Math.round(amount / step) * step;

const written = (demand: Demand, amount: number): string =>
  figures.format(amount + 0) + (isShare(demand) ? '%' : '');

/** "8,400", or "0.64%" where only shares are known. */
export function formatPeople(demand: Demand, people: number, digits?: number): string {
  const amount = amountOf(demand, Math.max(0, people));
  return written(demand, rounded(amount, stepOf(demand, amount, digits)));
}

/** "about 8,400 people", or "roughly 0.64% of the town’s people". */
export function aboutPeople(demand: Demand, people: number): string {
  const figure = formatPeople(demand, people);
  const noun = {
    counted: figure === '1' ? 'person' : 'people',
    modelled: figure === '1' ? 'person' : 'people',
    scaled: figure === '1' ? 'person' : 'people',
    estimated: 'of the town’s people',
    tagged: 'of the tagged demand',
  }[demand.kind];
  const { segment } = demand;
  const ofSegment = segment?.column ? `of “${segment.column}”` : 'of the segment’s demand';
  return `${isRough(demand) ? 'roughly' : 'about'} ${figure} ${segment ? ofSegment : noun}`;
}

/** What a column of `formatPeople` counts. */
export const peopleLabel = ({ kind, segment }: Demand): string =>
  segment
    ? (segment.column ?? 'Demand')
    : {
        counted: 'People',
        modelled: 'People, modelled',
        scaled: 'People, rough',
        estimated: 'Of the town, rough',
        tagged: 'Of the demand',
      }[kind];

/** The two parts are rounded as the whole is, so that they add up. */
export function splitGain(demand: Demand, { gain, fromRivals }: Outcome): [string, string] {
  const step = stepOf(demand, amountOf(demand, gain));
  const [whole, part] = [gain, fromRivals].map((people) => rounded(amountOf(demand, people), step));
  return [written(demand, part), written(demand, Math.max(0, whole - part))];
}

function describeWin(demand: Demand, outcome: Outcome, within: string): string {
  const [fromRivals, fresh] = splitGain(demand, outcome);
  const parts =
    outcome.fromRivals > 0 ? `: ${fromRivals} from rivals and ${fresh} new` : ', all new';
  const moved = formatPeople(demand, outcome.fromOurs);
  const ours =
    moved === formatPeople(demand, 0) ? '' : ` Another ${moved} move from our own stores.`;
  const [alone, inTime] =
    outcome.stores > 1 ? ['Together they win', 'they win'] : ['Wins', 'it wins'];
  const verb = within ? `${capitalised(within.trim())}, ${inTime}` : alone;
  return `${verb} ${aboutPeople(demand, outcome.gain)}${parts}.${ours}`;
}

/** A net change is often a small difference of large parts, so each is rounded by itself. */
export function describeNet(demand: Demand, change: number): string {
  if (formatPeople(demand, Math.abs(change)) === formatPeople(demand, 0))
    return 'In all, we neither gain nor lose.';
  return `In all, we ${change > 0 ? 'gain' : 'lose'} ${aboutPeople(demand, Math.abs(change))}.`;
}

function describeClosures(demand: Demand, closed: number, { lost, gain, stores }: Outcome): string {
  const closing = `Closing ${closed > 1 ? `these ${closed} stores` : 'this store'} loses ${lost > 0 ? aboutPeople(demand, lost) : 'nobody'}`;
  if (stores === 0) return `${closing}.`;
  const opening = stores > 1 ? `the ${stores} new ones bring` : 'the new one brings';
  return `${closing}, and ${opening} ${gain > 0 ? aboutPeople(demand, gain) : 'nobody'}. ${describeNet(demand, gain - lost)}`;
}

/** The answer as a client would repeat it. Null where it is not about people. */
export function describeOutcome(
  { trade, reach, travel }: Pick<Scenario, 'trade' | 'reach' | 'travel'>,
  { goal, demand, closing }: Pick<Solution, 'goal' | 'demand' | 'closing'>,
  outcome: Outcome,
  distance: (length: number) => string,
): string | null {
  if (closing && GOALS[goal].countsPeople)
    return describeClosures(demand, closing.stores.length, outcome);
  if (outcome.gain === 0) return null;
  const isTimed = travel !== 'distance';
  const within = reach === undefined ? '' : ` within ${withMode(distance(reach), travel)}`;
  const { usesPull, countsPeople } = GOALS[goal];
  if (usesPull) return describeWin(demand, outcome, isTimed ? within : '');
  const people = capitalised(aboutPeople(demand, outcome.gain));
  const isSet = outcome.stores > 1;
  if (!countsPeople) {
    const which = isSet ? 'one of these' : 'this';
    return `${people} would have ${which} as their nearest store of ours${within}, ${distance(outcome.meanDistance)} away on average.`;
  }
  const [near, store] = [
    within + (isSet ? ` ${isTimed ? 'from' : 'of'} these sites` : ''),
    trade ? nounFor(trade) : 'such store',
  ];
  if (demand.kind === 'tagged' || isWeighted(demand))
    return `${people} is${near} and has no ${store} today.`;
  return `${people}${isShare(demand) ? ` live${near} and` : near} have no ${store} today.`;
}
