import type { Scenario } from '../../../engine/scenario/scenario';

/** How many of ours the search may close. It also passes over any outside the town, which only it can tell. */
export function countClosable({ mine, changes }: Pick<Scenario, 'mine' | 'changes'>): number {
  const closed = new Set(changes.flatMap((change) => (change.closed ? change.id : [])));
  return mine.filter(({ id, keep }) => !keep && !closed.has(id)).length;
}

/**
 * Any edit can take a store away. The search would refuse to close more than are left, and a
 * scenario that neither closes nor opens one could not even be opened again.
 */
export function withinClosable(scenario: Scenario): Scenario {
  const close = scenario.close && Math.min(scenario.close, countClosable(scenario));
  const stores = scenario.stores || Number(close === 0);
  if (close === scenario.close && stores === scenario.stores) return scenario;
  return { ...scenario, close, stores };
}
