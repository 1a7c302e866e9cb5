// What each goal needs from a scenario, and what it gives. Other code asks this table, and not a
// goal's name. Each goal's arithmetic is its `Objective`, and its sentences are in `words/goals`.

export const GOAL_NAMES = ['score', 'cover', 'market'] as const;
export type GoalName = (typeof GOAL_NAMES)[number];

export type Need = 'demand' | 'reach' | 'half';

export interface Goal {
  /** A scenario that lacks one of these cannot be solved. */
  needs: Need[];
  /**
   * Whether categories and negative places have an influence. Otherwise the positive places are
   * people to serve, and the negative ones are rivals.
   */
  weighsPlaces: boolean;
  /** Whether stores pull by size and nearness, so that sizes, `half`, `elsewhere`, `visitors` and `namesakes` count. */
  usesPull: boolean;
  /** Whether the rule `shoppingStreets` applies. */
  keepsToShops: boolean;
  /** The reach that it starts with, in metres. */
  usualReach: number;
  /** Whether a score is minus the people gained. Otherwise it is a weighted distance. */
  countsPeople: boolean;
  /** Whether it tells who has no such store today. */
  findsUnserved: boolean;
  /** The share by which one store's site may fall short of the best. 0 where it is exact. */
  provenWithin: number;
}

export const GOALS: Record<GoalName, Goal> = {
  score: {
    needs: [],
    weighsPlaces: true,
    usesPull: false,
    keepsToShops: true,
    // Without a reach, a rival across town would count as much as one next door.
    usualReach: 1000,
    countsPeople: false,
    findsUnserved: false,
    provenWithin: 0,
  },
  cover: {
    needs: ['demand', 'reach'],
    weighsPlaces: false,
    usesPull: false,
    // People come to a store that serves them, whether or not anyone else passes it.
    keepsToShops: false,
    // A walk of seven minutes.
    usualReach: 600,
    countsPeople: true,
    findsUnserved: true,
    provenWithin: 0,
  },
  market: {
    needs: ['demand', 'half'],
    weighsPlaces: false,
    usesPull: true,
    keepsToShops: true,
    // About as far as a store's pull stays above that of shopping elsewhere.
    usualReach: 1500,
    countsPeople: true,
    findsUnserved: false,
    provenWithin: 0.001,
  },
};

/** The goal of a scenario, or of its solution. */
export const goalOf = ({ goal }: { goal: GoalName }): Goal => GOALS[goal];
