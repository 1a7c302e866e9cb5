import type { GoalName } from '../engine/goals';
import type { Tag } from '../engine/scenario/tags';
import { GOAL_WORDS } from './goals';
import { formatCount } from './grammar';

export const TAG_NAMES: Record<Tag, string> = {
  positive: 'Positive',
  negative: 'Negative',
  reference: 'Reference',
  mine: 'Ours',
};

/** As in "Tag it as …". */
export const tagWord = (tag: Tag): string => TAG_NAMES[tag].toLowerCase();

export function meaningOf(tag: Tag, goal: GoalName): string {
  if (tag === 'reference') return 'I want customers like theirs';
  return tag === 'mine' ? 'Stores that we have already' : GOAL_WORDS[goal].tags[tag].meaning;
}

export const describeDroppedSales = (stores: number): string =>
  stores === 1
    ? 'That store is no longer ours, so its sales were removed.'
    : `${formatCount(stores)} stores are no longer ours, so their sales were removed.`;
