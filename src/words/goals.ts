import type { GoalName } from '../engine/goals/goal';

export const GOAL_NAMES: Record<GoalName, string> = {
  score: 'Be near these, and away from those',
  cover: 'Reach people who have no such store',
  market: 'Win the most customers',
};
