import type { GoalName } from '../../../../engine/goals/goal';

/** How each goal makes a term of a place and its distance. */
export const TERMS: Record<GoalName, { weight: string; meaning: string }> = {
  score: { weight: 'Influence', meaning: 'A term is influence × distance.' },
  cover: {
    weight: 'Unserved',
    meaning: 'A term is minus the unserved people while they are within reach, and 0 beyond.',
  },
  market: {
    weight: 'At stake',
    meaning: 'A term is minus the people at stake times the share won, which falls with distance.',
  },
};
