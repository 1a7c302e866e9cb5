import { LESSON_WORDS } from '../../../../words/learn';
import type { Run } from '../lesson/run';

/** How a goal makes a term of a place and its distance. */
export function describeTerm({ scenario: { goal }, scale, city }: Run): string {
  const distance = city.network.unit === 'minutes' ? 'minutes' : 'distance';
  const { people } = LESSON_WORDS[goal];
  if (people) return people.term(distance);
  if (scale.kind === 'nearness')
    return 'A term is minus influence × nearness, which is 1 next door and 0 at the reach.';
  return `A term is ${scale.kind === 'mean' ? 'a place’s share of all ' : ''}influence × ${distance}.`;
}
