import type { Scenario } from '../engine/scenario/scenario';
import type { Tag } from '../engine/scenario/tags';

export const TAG_NAMES: Record<Tag, string> = {
  positive: 'Positive',
  negative: 'Negative',
  reference: 'Reference',
  mine: 'Ours',
};

/** As in "Tag it as …". */
export const tagWord = (tag: Tag): string => TAG_NAMES[tag].toLowerCase();

export const meaningOf = (tag: Tag, goal: Scenario['goal']): string =>
  ({
    positive: goal === 'score' ? 'Be near these' : 'People to serve, as at a school',
    negative: goal === 'score' ? 'Keep away from these' : 'Rivals, besides the trade’s',
    reference: 'I want customers like theirs',
    mine: 'Stores that we have already',
  })[tag];
