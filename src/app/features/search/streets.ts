import type { Network, Point } from '../../../engine/network/types';
import type { Line } from '../../../engine/questions/types';

export interface Corner extends Point {
  street: string;
  crossStreet: string;
}

/** Visits both ends of every segment of the named streets. */
function eachPoint(
  { firstPoint, pointWay, pointX, pointY, ways }: Network,
  names: string[],
  visit: (point: Point, name: string) => void,
): void {
  const wanted = new Set<string | null>(names);
  for (let edge = 0; edge + 1 < firstPoint.length; edge++) {
    for (let start = firstPoint[edge]; start + 1 < firstPoint[edge + 1]; start++) {
      const { name } = ways[pointWay[start]];
      if (!wanted.has(name)) continue;
      for (const at of [start, start + 1]) visit({ x: pointX[at], y: pointY[at] }, name!);
    }
  }
}

export function streetPoints(network: Network, name: string): Point[] {
  const points: Point[] = [];
  eachPoint(network, [name], (point) => points.push(point));
  return points;
}

/** A street's segments, joined where one runs on from the last. */
export function streetLines(network: Network, name: string): Line[] {
  const points = streetPoints(network, name);
  const lines: Line[] = [];
  for (let at = 0; at < points.length; at += 2) {
    const [start, end, before] = [points[at], points[at + 1], points[at - 1]];
    if (before?.x !== start.x || before.y !== start.y) lines.push([[start.x, start.y]]);
    lines.at(-1)!.push([end.x, end.y]);
  }
  return lines;
}

/** Where any of `streets` meets any of `crossStreets`, once for each pair of names. */
export function findCorners(network: Network, streets: string[], crossStreets: string[]): Corner[] {
  const streetAt = new Map<string, string>();
  eachPoint(network, streets, ({ x, y }, name) => streetAt.set(`${x} ${y}`, name));
  const corners = new Map<string, Corner>();
  eachPoint(network, crossStreets, ({ x, y }, crossStreet) => {
    const street = streetAt.get(`${x} ${y}`);
    if (street !== undefined && street !== crossStreet)
      corners.set(`${street}\n${crossStreet}`, { x, y, street, crossStreet });
  });
  return [...corners.values()];
}
