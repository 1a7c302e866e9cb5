import { expect, it } from 'vitest';
import { projectionOf } from './projection';

it('draws a planar network small, at the equator and in proportion, and finds its points again', () => {
  const { toMap, fromMap } = projectionOf({
    geographic: false,
    box: [500_000, 6_000_000, 540_000, 6_020_000],
  });
  expect(toMap(540_000, 6_020_000)).toEqual([expect.closeTo(0.1, 9), expect.closeTo(0.05, 9)]);
  expect(fromMap(...toMap(512_345, 6_001_234))).toEqual({
    x: expect.closeTo(512_345, 4),
    y: expect.closeTo(6_001_234, 4),
  });
});

it('copes with a network that is one point', () => {
  expect(projectionOf({ geographic: false, box: [3, 4, 3, 4] }).toMap(3, 4)).toEqual([0, 0]);
});
