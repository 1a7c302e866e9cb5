import type { Run } from '../lesson/run';

/** How a goal makes a term of a place and its distance. */
export function describeTerm({ scenario: { goal }, scale, city }: Run): string {
  const distance = city.network.unit === 'minutes' ? 'minutes' : 'distance';
  if (goal === 'cover')
    return 'A term is minus the unserved people while they are within reach, and 0 beyond.';
  if (goal === 'market')
    return `A term is minus the people at stake times the share won, which falls with ${distance}.`;
  if (scale.kind === 'nearness')
    return 'A term is minus influence × nearness, which is 1 next door and 0 at the reach.';
  return `A term is ${scale.kind === 'mean' ? 'a place’s share of all ' : ''}influence × ${distance}.`;
}
