import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pointAt } from '../network/geometry';
import { seededRandom } from '../random';
import { awkwardCase } from '../../../test/support/arbitraries';
import { cityOf, gridRoads } from '../../../test/support/roads';
import { ringContains, Land } from './regions';

function leavesAt(regions, x, y) {
  const around = [...regions.ringOwner.keys()].filter((ring) => ringContains(regions, ring, x, y));
  const holed = around.map((ring) => regions.ringOuter[ring]);
  return around
    .filter((ring) => regions.ringOuter[ring] < 0 && !holed.includes(ring))
    .map((ring) => regions.ringOwner[ring]);
}

const { network, tree } = cityOf(gridRoads(24));
const regions = new Land(network).byLeaf(tree);
const [west, south, east, north] = network.box;

it('tiles a street grid with no gap and no overlap', () => {
  const random = seededRandom(1);
  expect(new Set(regions.ringOwner).size).toBeGreaterThan(20);
  for (let trial = 0; trial < 2000; trial++) {
    expect(
      leavesAt(regions, west + random() * (east - west), south + random() * (north - south)),
    ).toHaveLength(1);
  }
});

it('puts the middle of nearly every street in its own leaf', () => {
  const strays = [...network.edgeLength.keys()].filter((edge) => {
    const { x, y } = pointAt(network, { edge, offset: network.edgeLength[edge] >> 1 });
    const [leaf] = leavesAt(regions, x, y);
    return !(tree.edgeStart[leaf] <= edge && edge < tree.edgeEnd[leaf]);
  });
  expect(strays.length).toBeLessThan(0.02 * network.edgeLength.length);
});

it('leaves open country to no leaf', () => {
  expect(leavesAt(regions, east + (east - west) / 5, (south + north) / 2)).toEqual([]);
});

it('gives closed, finite rings for loops, parallel roads and zero lengths', () => {
  fc.assert(
    fc.property(awkwardCase, ({ city }) => {
      const { firstPoint, ringOwner, x, y } = new Land(city.network).byLeaf(city.tree);
      expect([...x, ...y].every(Number.isFinite)).toBe(true);
      for (const ring of ringOwner.keys())
        expect(x[firstPoint[ring]]).toBe(x[firstPoint[ring + 1] - 1]);
    }),
    { numRuns: 40 },
  );
});
