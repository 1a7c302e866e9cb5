import { type GoalName, GOALS } from '../engine/goals';
import type { Travel } from '../engine/modes';
import type { Solution } from '../engine/solution/types';
import { capitalised, countOf, nounsFor } from './nouns';
import { aboutPeople } from './people';
import { BY_WAY, withMode } from './travel';

export interface GoalWords {
  name: string;
  shortName: string;
  /** Why a trade suggests it. */
  suits(trade: string): string;
  /** Completes "To place a bakery …". */
  aim: string;
  /** What it assumes. */
  model: string;
  /** What the two tags mean, at length and in a legend. */
  tags: Record<'positive' | 'negative', { meaning: string; label: string }>;
  /** What a reach means, given as "600 m" or "10 min", and what it means to have none. */
  reach(length: string, travel: Travel): string;
  noReach: string;
  /** Completes "“100% worse” is a site …". */
  worthless: string;
  /** Only for a goal that counts people. */
  people?: {
    /** Completes "People …". */
    gained: string;
    /** The heading over the figures behind the answer, on the screen and in a report. */
    heading: string;
    reportHeading: string;
  };
}

const AMONG_PEOPLE: GoalWords['tags'] = {
  positive: { meaning: 'People to serve, as at a school', label: 'To serve' },
  negative: { meaning: 'Rivals, besides the trade’s', label: 'Rival' },
};

export const GOAL_WORDS: Record<GoalName, GoalWords> = {
  score: {
    name: 'Be near these, and away from those',
    shortName: 'Near and away',
    suits: (trade) =>
      `${capitalised(nounsFor(trade))} do well side by side, so a gap in the market would mislead.`,
    aim: 'near the places that pull, and away from those that push',
    model:
      'Sites are ranked by how near they are to what counts, weighted by influence. Untagged places play no part.',
    tags: {
      positive: { meaning: 'Be near these', label: 'Be near' },
      negative: { meaning: 'Keep away from these', label: 'Keep away' },
    },
    reach: (length, travel) => `Places over ${withMode(length, travel)} from a site stop counting.`,
    noReach: 'Every tagged place counts, however far away it is.',
    worthless: 'with nothing near enough to count',
  },
  cover: {
    name: 'Reach people who have no such store',
    shortName: 'Reach people',
    suits: (trade) => `People need ${countOf(1, trade)} nearby, and a second adds little.`,
    aim: 'within reach of the most people who have no such store today',
    model:
      'People count as served by any such store within the reach, whatever its size or hours. They are counted where they live, and stores that the map lacks play no part.',
    tags: AMONG_PEOPLE,
    reach: (length, travel) => `A store serves the people within ${length} ${BY_WAY[travel]}.`,
    noReach: 'This goal needs a reach.',
    worthless: 'that reaches nobody new',
    people: { gained: 'newly reached', heading: 'Who is reached', reportHeading: 'Who is reached' },
  },
  market: {
    name: 'Win the most customers',
    shortName: 'Win customers',
    suits: (trade) => `${capitalised(nounsFor(trade))} compete for the same people.`,
    aim: 'where the most customers can be won',
    model:
      'People choose among the stores within reach by size and nearness alone (Huff’s model). Prices, brands and stores that the map lacks play no part.',
    tags: AMONG_PEOPLE,
    reach: (length, travel) => `Nobody goes over ${withMode(length, travel)} to a store.`,
    noReach: 'Every store pulls, however far away it is.',
    worthless: 'that wins nobody',
    people: { gained: 'won', heading: 'From whom', reportHeading: 'Where the customers come from' },
  },
};

/** Rounded up, so that it stays true. */
const atMost = (share: number): string =>
  `${share < 0.1 ? Math.ceil(1000 * share) / 10 : Math.ceil(100 * share)}%`;

type Proven = Pick<Solution, 'goal' | 'together' | 'closing' | 'demand'> &
  Partial<Pick<Solution, 'score' | 'bound'>>;

/** Where closures and new stores nearly cancel, a share of the difference would mislead. */
const MOST_AS_SHARE = 0.1;

export const hasPins = ({ together }: Proven): boolean =>
  together?.pinned.some((index) => index !== null) ?? false;

/** How good the answer is known to be. Whoever shows this must also tell of any pins and estimates. */
export function describeBound({ goal, together, closing, demand, score, bound }: Proven): string {
  const within = (closing ?? together)?.within ?? GOALS[goal].provenWithin;
  if (within === 0) return 'Proven best';
  if (closing && within >= MOST_AS_SHARE && GOALS[goal].countsPeople && typeof bound === 'number')
    return `Within ${aboutPeople(demand, (score! - bound) / demand.each)} of the best possible`;
  return within < 1 ? `Within ${atMost(within)} of the best possible` : 'The best set found';
}

const GUESSED = {
  counted: '',
  tagged: '',
  modelled: 'the modelled residents',
  scaled: 'the estimated residents',
  estimated: 'the estimated residents',
};

/** The input that a proof rests on although nobody counted it. Empty where there is none. */
export const nameGuess = ({ demand }: Pick<Solution, 'demand'>): string => GUESSED[demand.kind];

/** A proof is about its inputs, so it names those that are a guess. */
export const describeProof = (solution: Proven): string =>
  describeBound(solution) +
  (nameGuess(solution) && ` for ${nameGuess(solution)}`) +
  (hasPins(solution) ? ' with these pins' : '');
