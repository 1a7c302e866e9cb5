// How Learn explains each goal's arithmetic. It is apart from `goals`, so that it loads with Learn.
import type { GoalName } from '../engine/goals';

export interface LessonWords {
  /** The algorithm's first line, and its line for a road that is examined. */
  weigh: string;
  examine: string;
  /** Only for a goal that counts people. The sentences of the paper's goal depend on its scale. */
  people?: {
    /** Completes "A score is minus the people …". */
    gained: string;
    /** The heading over a term's people. */
    heading: string;
    score(whom: string): string;
    /** `distance` is the word for what is measured. */
    term(distance: string): string;
  };
}

export const LESSON_WORDS: Record<GoalName, LessonWords> = {
  score: { weigh: 'Give each place its influence', examine: 'score its ends and break points' },
  cover: {
    weigh: 'Count the people at stake',
    examine: 'score its ends and break points',
    people: {
      gained: 'newly within reach',
      heading: 'Unserved',
      score: (whom) =>
        `A point’s score is minus ${whom} within its reach who have no such store yet.`,
      term: () => 'A term is minus the unserved people while they are within reach, and 0 beyond.',
    },
  },
  market: {
    weigh: 'Count the people at stake',
    examine: 'halve it until no part could win',
    people: {
      gained: 'won',
      heading: 'At stake',
      score: (whom) =>
        `A point’s score is minus ${whom} whom a store there would win, of whom nearer ones are likelier.`,
      term: (distance) =>
        `A term is minus the people at stake times the share won, which falls with ${distance}.`,
    },
  },
};
