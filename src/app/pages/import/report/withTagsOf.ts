import type { OurStore, Scenario } from '../../../../engine/scenario/scenario';
import { listOfPool } from '../../../../importers/homes/ids';
import { withoutPlaces, withoutTag } from '../../../../engine/scenario/tags';

const SIDES = ['positive', 'negative', 'mine'] as const;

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

/**
 * The scenario with a list's tags, which win over any that its places had. A store keeps the facts
 * that the list has no key for.
 */
export function withTagsOf(scenario: Scenario, list: Scenario): Scenario {
  const ids = SIDES.flatMap((side) => list[side].map(({ id }) => id));
  const current = withoutPlaces(scenario, outdatedPools(scenario, list));
  const rest = SIDES.reduce((left, side) => withoutTag(left, ids, side), current);
  const [ours, rivals] = [current.mine, current.negative].map(
    (stores) => new Map(stores.map((store) => [store.id, store])),
  );
  const carried = (id: string): Partial<OurStore> => {
    const { size, format } = ours.get(id) ?? rivals.get(id) ?? {};
    return { size, format };
  };
  return {
    ...rest,
    ownPlaces: [...rest.ownPlaces, ...list.ownPlaces],
    positive: [...rest.positive, ...list.positive],
    negative: [
      ...rest.negative,
      ...list.negative.map((store) => ({ ...carried(store.id), ...store })),
    ],
    mine: [
      ...rest.mine,
      ...list.mine.map((store) => ({ ...carried(store.id), ...ours.get(store.id), ...store })),
    ],
  };
}
