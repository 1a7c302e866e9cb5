import type { Scenario } from '../../../../engine/scenario/scenario';
import { listOfPool } from '../../../../importers/homes/ids';
import { withoutPlaces, withoutTag } from '../../../../engine/scenario/tags';

/** The pools of an earlier copy of a list, whose people would otherwise count twice. */
function outdatedPools(scenario: Scenario, list: Scenario): string[] {
  const lists = new Set(list.ownPlaces.flatMap(({ id }) => listOfPool(id) ?? []));
  const spots = new Set(list.ownPlaces.map(({ x, y }) => `${x} ${y}`));
  const pools = scenario.ownPlaces.filter(({ id }) => listOfPool(id));
  // A copy under another name has all its pools at the same points.
  const others = new Set(
    pools.filter(({ x, y }) => !spots.has(`${x} ${y}`)).map(({ id }) => listOfPool(id)),
  );
  return pools
    .map(({ id }) => id)
    .filter((id) => lists.has(listOfPool(id)!) || !others.has(listOfPool(id)));
}

/** The scenario with a list's tags and influences, which win over any that its places had. */
export function withTagsOf(scenario: Scenario, list: Scenario): Scenario {
  const ids = [...list.positive, ...list.negative].map(({ id }) => id);
  const current = withoutPlaces(scenario, outdatedPools(scenario, list));
  const rest = withoutTag(withoutTag(current, ids, 'positive'), ids, 'negative');
  return {
    ...rest,
    ownPlaces: [...rest.ownPlaces, ...list.ownPlaces],
    positive: [...rest.positive, ...list.positive],
    negative: [...rest.negative, ...list.negative],
  };
}
