import { GOALS } from '../../../engine/goals';
import type { Scenario } from '../../../engine/scenario/scenario';
import { FIRST_TAGS, type Tag, TAGS } from '../../../engine/scenario/tags';

/** Our own stores get a row and a brush once the question is a chain's. */
export const tagsOffered = ({ goal, stores, mine }: Scenario): readonly Tag[] =>
  GOALS[goal].countsPeople || stores > 1 || mine.length > 0 ? TAGS : FIRST_TAGS;
