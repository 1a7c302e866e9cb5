import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardCase } from '../../../test/support/arbitraries';
import { linkEdges } from './graph';
import { readPaths, shortestPaths } from './paths';

test('lent paths are those of a fresh search, whatever was asked before or meanwhile', () => {
  const looks = fc.array(fc.tuple(fc.nat(), fc.nat(12)), { minLength: 3 });
  fc.assert(
    fc.property(awkwardCase, looks, ({ city: { network } }, asked) => {
      const graph = linkEdges(network);
      for (const [pick, metres] of asked) {
        const edge = pick % network.edgeLength.length;
        const from = [{ edge, offset: network.edgeLength[edge] >> 1 }];
        const limit = metres * network.ticksPerUnit;
        const lent = readPaths(graph, from, limit, ({ distance }) => {
          if (pick % 2) readPaths(graph, [{ edge: 0, offset: 0 }], Infinity, () => {});
          return distance.slice();
        });
        expect(lent).toEqual(shortestPaths(graph, from, limit).distance);
      }
    }),
  );
});
