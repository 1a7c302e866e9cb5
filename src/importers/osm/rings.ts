import { boxOf, widen } from '../../engine/network/box';
import type { Box, Point } from '../../engine/network/types';

/** Longitude and latitude in turn. A ring ends on the point where it starts. */
export type Path = number[];

export const isClosed = (path: Path): boolean =>
  path.length >= 8 && path[0] === path.at(-2) && path[1] === path.at(-1);

const startKey = (path: Path): string => `${path[0]} ${path[1]}`;
const endKey = (path: Path): string => `${path.at(-2)} ${path.at(-1)}`;

/** The points in reverse order, each still with its x before its y. */
function reversed(path: Path): Path {
  return path.map((_, index) => path[path.length - 2 - index + 2 * (index % 2)]);
}

/** Joins paths that meet end to end. A coast has a direction; the ways of an outline have none. */
export function joinPaths(paths: Path[], { directed }: { directed: boolean }): Path[] {
  const unused = new Set(paths);
  const byEnd = new Map<string, Path[]>();
  for (const path of paths) {
    for (const key of directed ? [startKey(path)] : [startKey(path), endKey(path)]) {
      if (!byEnd.get(key)?.push(path)) byEnd.set(key, [path]);
    }
  }
  const takeFrom = (key: string): Path | undefined => {
    const candidates = byEnd.get(key) ?? [];
    for (let path = candidates.pop(); path; path = candidates.pop()) {
      if (unused.delete(path)) return startKey(path) === key ? path : reversed(path);
    }
    return undefined;
  };

  // A chain must start at its head, or it would come out in pieces.
  const ends = new Set(paths.map(endKey));
  const heads = paths.filter((path) => !ends.has(startKey(path)));
  const chains: Path[] = [];
  for (const first of [...heads, ...paths]) {
    if (!unused.delete(first)) continue;
    const chain = [...first];
    while (!isClosed(chain)) {
      const next = takeFrom(endKey(chain));
      if (!next) break;
      for (let index = 2; index < next.length; index++) chain.push(next[index]);
    }
    chains.push(chain);
  }
  return chains;
}

/** Positive where the ring runs anticlockwise. */
export function signedArea(ring: Path): number {
  const [x, y] = ring;
  // The shoelace sum, taken from the first point so that a small ring keeps its precision.
  let twice = 0;
  for (let at = 2; at + 3 < ring.length; at += 2) {
    twice += (ring[at] - x) * (ring[at + 3] - y) - (ring[at + 2] - x) * (ring[at + 1] - y);
  }
  return twice / 2;
}

/** Unlike the engine's `holds`, this does not close a path that is open. */
export function ringContains(ring: Path, x: number, y: number): boolean {
  let inside = false;
  for (let at = 0; at + 3 < ring.length; at += 2) {
    const ay = ring[at + 1];
    const by = ring[at + 3];
    // A ray to the east crosses the ring an odd number of times from inside.
    if (ay > y === by > y) continue;
    if (x < ring[at] + ((y - ay) / (by - ay)) * (ring[at + 2] - ring[at])) inside = !inside;
  }
  return inside;
}

/** Gives each outline the holes that lie in it. */
export function withHoles(outlines: Path[], holes: Path[]): Path[][] {
  return outlines.map((outline) => [
    outline,
    ...holes.filter((hole) => ringContains(outline, hole[0], hole[1])),
  ]);
}

/** The box around some paths, and around `box` if one is given, which it changes. */
export function boxOfPaths(paths: Path[], box: Box = boxOf([])): Box {
  for (const path of paths)
    for (let at = 0; at < path.length; at += 2) widen(box, path[at], path[at + 1]);
  return box;
}

/** The middle of the box around some paths, to the precision of OpenStreetMap. */
export function middleOf(paths: Path[]): Point {
  const [west, south, east, north] = boxOfPaths(paths);
  const between = (low: number, high: number): number => Math.round(((low + high) / 2) * 1e7) / 1e7;
  return { x: between(west, east), y: between(south, north) };
}

export const endsOf = (path: Path): Point[] =>
  [0, path.length - 2].map((at) => ({ x: path[at], y: path[at + 1] }));
