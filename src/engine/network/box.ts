import type { Box, Point } from './types';

export const inBox = (box: Box, x: number, y: number): boolean =>
  x >= box[0] && y >= box[1] && x <= box[2] && y <= box[3];

export const padded = ([west, south, east, north]: Box, margin: number): Box => [
  west - margin,
  south - margin,
  east + margin,
  north + margin,
];

export function widen(box: Box, x: number, y: number): void {
  box[0] = Math.min(box[0], x);
  box[1] = Math.min(box[1], y);
  box[2] = Math.max(box[2], x);
  box[3] = Math.max(box[3], y);
}

export function boxOf(points: Iterable<Point>): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) widen(box, x, y);
  return box;
}
