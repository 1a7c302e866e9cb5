import { expect, it } from 'vitest';
import { emptyScenario } from '../../../../engine/scenario/scenario';
import { poolId } from '../../../../importers/homes/ids';
import { withTagsOf } from './withTagsOf';

function pools(list, xs) {
  const ownPlaces = xs.map((x, index) => ({ id: poolId(list, index), name: '', x, y: 0 }));
  return { ...emptyScenario(), ownPlaces, positive: ownPlaces.map(({ id }) => ({ id })) };
}

it.each([
  ['a newer list of the same name replaces the old', pools('a', [7]), [7]],
  ['a copy under another name replaces it too', pools('b', [1, 2]), [1, 2]],
  ['another list is added', pools('b', [2, 3]), [1, 2, 2, 3]],
  ['a list without homes leaves them', emptyScenario(), [1, 2]],
])('%s', (_, list, xs) => {
  const { ownPlaces, positive } = withTagsOf(pools('a', [1, 2]), list);
  expect(ownPlaces.map(({ x }) => x)).toEqual(xs);
  expect(positive.map(({ id }) => id)).toEqual(ownPlaces.map(({ id }) => id));
});
