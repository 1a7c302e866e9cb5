import type { Box } from '../../engine/network/types';
import { isClosed, joinPaths, type Path, signedArea, withHoles } from './rings';

/** A coast that runs from rim to rim. Rim positions go clockwise from 0 at the north-west to 4. */
interface Shore {
  path: Path;
  enters: number;
  leaves: number;
}

/** The nearest point of the frame's rim, and its position along it. */
function toRim([west, south, east, north]: Box, x: number, y: number): [number, Path] {
  const across = (x - west) / (east - west);
  const down = (north - y) / (north - south);
  const sides: [number, [number, Path]][] = [
    [north - y, [across, [x, north]]],
    [east - x, [1 + down, [east, y]]],
    [y - south, [3 - across, [x, south]]],
    [x - west, [4 - down, [west, y]]],
  ];
  return sides.reduce((nearest, side) => (side[0] < nearest[0] ? side : nearest))[1];
}

function toShore(path: Path, frame: Box): Shore {
  const [enters, start] = toRim(frame, path[0], path[1]);
  const [leaves, end] = toRim(frame, path[path.length - 2], path[path.length - 1]);
  return { path: [...start, ...path, ...end], enters, leaves };
}

/** Water lies to the right of a coast, so its outline goes on clockwise round the rim. */
function closeAlongRim(shores: Shore[], [west, south, east, north]: Box): Path[] {
  const corners = [
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ];
  const unused = new Set(shores);
  const outlines: Path[] = [];
  for (const first of unused) {
    const pieces: Path[] = [];
    let shore = first;
    do {
      unused.delete(shore);
      pieces.push(shore.path);
      const { leaves } = shore;
      const gap = (other: Shore): number => (other.enters - leaves + 4) % 4;
      // The next shore is the first to enter clockwise from here. Any corner on the way is kept.
      shore = [...unused].reduce((best, other) => (gap(other) < gap(best) ? other : best), first);
      for (let corner = Math.floor(leaves) + 1; corner <= leaves + gap(shore); corner++) {
        pieces.push(corners[corner % 4]);
      }
    } while (shore !== first);
    outlines.push([...pieces.flat(), first.path[0], first.path[1]]);
  }
  return outlines;
}

/** More loose ends than this mean that the coast is too broken to give a shape. */
const MOST_SHORES = 200;

/**
 * The sea as polygons, from pieces of coast that have the land on their left. `frame` holds them
 * all. Where the data stops, the coast is carried straight on to the nearest side of the frame.
 */
export function seaPolygons(coast: Path[], frame: Box): Path[][] {
  const chains = joinPaths(coast, { directed: true });
  const islands = chains.filter((chain) => isClosed(chain) && signedArea(chain) > 0);
  const shores = chains.filter((chain) => !isClosed(chain)).map((path) => toShore(path, frame));
  if (shores.length > MOST_SHORES) return [];
  if (shores.length > 0) return withHoles(closeAlongRim(shores, frame), islands);
  const [west, south, east, north] = frame;
  const whole = [west, north, east, north, east, south, west, south, west, north];
  return islands.length > 0 ? [[whole, ...islands]] : [];
}
