import type { Network, Point } from '../../../../engine/network/types';

const SCALE = 60;
const MARGIN = { x: 134, y: 68 };

/** The drawing's own coordinates, in which y runs down. */
export function drawingOf({ box: [west, south, east, north] }: Network): {
  viewBox: string;
  toDrawing: (point: Point) => Point;
  fromDrawing: (point: Point) => Point;
} {
  const [width, height] = [(east - west) * SCALE, (north - south) * SCALE];
  return {
    viewBox: `${-MARGIN.x} ${-MARGIN.y} ${width + 1.5 * MARGIN.x} ${height + 2 * MARGIN.y}`,
    toDrawing: ({ x, y }) => ({ x: (x - west) * SCALE, y: (north - y) * SCALE }),
    fromDrawing: ({ x, y }) => ({ x: west + x / SCALE, y: north - y / SCALE }),
  };
}

export const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

const REACH = { x: 80, y: 48 };
/** Half the size of a label. */
export const LABEL = { x: 47, y: 14 };
const DIRECTIONS = 12;

/** For each anchor in turn, the spot beside it that is farthest from the roads and earlier labels. */
export function placeLabels(anchors: Point[], roads: [Point, Point][]): Point[] {
  const taken = roads.flatMap(([from, to]) =>
    Array.from({ length: 9 }, (_, at) => between(from, to, at / 8)),
  );
  const room = (spot: Point): number =>
    Math.min(
      ...taken.map(({ x, y }) =>
        Math.max(Math.abs(x - spot.x) - LABEL.x, Math.abs(y - spot.y) - LABEL.y),
      ),
    );
  return anchors.map(({ x, y }) => {
    const spots = Array.from({ length: DIRECTIONS }, (_, turn) => {
      const angle = (2 * Math.PI * turn) / DIRECTIONS;
      return { x: x + REACH.x * Math.sin(angle), y: y - REACH.y * Math.cos(angle) };
    });
    const spot = spots.reduce((best, other) => (room(other) > room(best) ? other : best));
    for (const across of [-1, 0, 1])
      for (const down of [-1, 1])
        taken.push({ x: spot.x + across * LABEL.x, y: spot.y + down * LABEL.y });
    return spot;
  });
}
