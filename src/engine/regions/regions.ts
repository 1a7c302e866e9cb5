import { Delaunay } from 'd3-delaunay';
import type { Network } from '../network/types';
import type { Tree } from '../tree/types';
import { NO_LEAF, sampleNetwork } from './samples';

const SMOOTHING_ROUNDS = 3;

/**
 * The land around the roads, shared out among the tree's leaves without overlap: the Voronoi cells
 * of points on the roads, merged by leaf. Coordinates are the network's.
 */
export interface Regions {
  /** Ring r has the points from firstPoint[r] up to firstPoint[r + 1]; its last repeats its first. */
  firstPoint: Int32Array;
  ringLeaf: Int32Array;
  /** For a hole, the ring that it lies in; otherwise -1. */
  ringOuter: Int32Array;
  x: Float64Array;
  y: Float64Array;
  /** The leaf across the stretch that starts at this point, or -1 for open country. */
  neighbour: Int32Array;
}

const nextHalfedge = (halfedge: number): number =>
  halfedge % 3 === 2 ? halfedge - 2 : halfedge + 1;
const triangleOf = (halfedge: number): number => Math.floor(halfedge / 3);

/** Each ring is the Delaunay half-edges that leave one leaf, in order around it. */
function traceRings({ triangles, halfedges }: Delaunay<unknown>, leaves: number[]): number[][] {
  const leavesLeaf = (halfedge: number, leaf: number): boolean =>
    leaves[triangles[halfedge]] === leaf && leaves[triangles[nextHalfedge(halfedge)]] !== leaf;
  const visited = new Uint8Array(halfedges.length);
  const rings: number[][] = [];
  for (let start = 0; start < halfedges.length; start++) {
    const leaf = leaves[triangles[start]];
    if (visited[start] || leaf === NO_LEAF || !leavesLeaf(start, leaf)) continue;
    const ring: number[] = [];
    for (let halfedge = start; !visited[halfedge];) {
      visited[halfedge] = 1;
      ring.push(halfedge);
      // Open country rings every road, so there is always a triangle across.
      halfedge = nextHalfedge(halfedges[halfedge]);
      if (!leavesLeaf(halfedge, leaf)) halfedge = nextHalfedge(halfedge);
    }
    rings.push(ring);
  }
  return rings;
}

/** Rounds off the saw teeth. Neighbours share their corners, so they still meet exactly. */
function smooth(corners: Float64Array, rings: number[][]): void {
  const sums = new Float64Array(corners.length);
  const weights = new Float64Array(corners.length / 2);
  for (let round = 0; round < SMOOTHING_ROUNDS; round++) {
    sums.fill(0);
    weights.fill(0);
    for (const ring of rings) {
      ring.forEach((halfedge, index) => {
        const corner = triangleOf(halfedge);
        const before = triangleOf(ring.at(index - 1)!);
        const after = triangleOf(ring[(index + 1) % ring.length]);
        for (const axis of [0, 1]) {
          sums[2 * corner + axis] +=
            corners[2 * before + axis] + 2 * corners[2 * corner + axis] + corners[2 * after + axis];
        }
        weights[corner] += 4;
      });
    }
    sums.forEach((sum, index) => {
      if (weights[index >> 1] > 0) corners[index] = sum / weights[index >> 1];
    });
  }
}

function signedArea({ firstPoint, x, y }: Regions, ring: number): number {
  const first = firstPoint[ring];
  let twice = 0;
  for (let point = first; point < firstPoint[ring + 1] - 1; point++) {
    twice +=
      (x[point] - x[first]) * (y[point + 1] - y[first]) -
      (x[point + 1] - x[first]) * (y[point] - y[first]);
  }
  return twice / 2;
}

export function ringContains(
  { firstPoint, x, y }: Regions,
  ring: number,
  atX: number,
  atY: number,
): boolean {
  let inside = false;
  for (let point = firstPoint[ring]; point < firstPoint[ring + 1] - 1; point++) {
    if (y[point] > atY === y[point + 1] > atY) continue;
    if (atX < x[point] + ((x[point + 1] - x[point]) * (atY - y[point])) / (y[point + 1] - y[point]))
      inside = !inside;
  }
  return inside;
}

/** Holes run the other way round from outlines, and the largest ring of all is an outline. */
function findHoles(regions: Regions): void {
  const { ringLeaf, ringOuter, firstPoint, x, y } = regions;
  const areas = Array.from(ringLeaf, (_, ring) => signedArea(regions, ring));
  const outward = Math.sign(areas.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a), 0));
  areas.forEach((area, hole) => {
    if (area * outward >= 0) return;
    const point = firstPoint[hole];
    ringOuter[hole] = ringLeaf.findIndex(
      (leaf, ring) =>
        leaf === ringLeaf[hole] &&
        areas[ring] * outward > 0 &&
        ringContains(regions, ring, x[point], y[point]),
    );
  });
}

export function traceRegions(network: Network, tree: Tree): Regions {
  const { points, leaves, stretch } = sampleNetwork(network, tree);
  // d3-delaunay's tolerances are absolute, so the points are brought to a known scale.
  const [west, south, east, north] = network.box;
  const scale = 1e6 / (Math.max((east - west) * stretch, north - south) || 1);
  const origin = [west * stretch, south];
  const delaunay = new Delaunay(
    Float64Array.from(points, (value, index) => (value - origin[index % 2]) * scale),
  );
  const rings = points.length > 0 ? traceRings(delaunay, leaves) : [];
  const corners = rings.length > 0 ? delaunay.voronoi().circumcenters : new Float64Array();
  smooth(corners, rings);

  const halfedges = rings.flatMap((ring) => [...ring, ring[0]]);
  const firstPoint = new Int32Array(rings.length + 1);
  rings.forEach((ring, index) => (firstPoint[index + 1] = firstPoint[index] + ring.length + 1));
  const regions = {
    firstPoint,
    ringLeaf: Int32Array.from(rings, ([halfedge]) => leaves[delaunay.triangles[halfedge]]),
    ringOuter: new Int32Array(rings.length).fill(-1),
    x: Float64Array.from(
      halfedges,
      (halfedge) => west + corners[2 * triangleOf(halfedge)] / scale / stretch,
    ),
    y: Float64Array.from(
      halfedges,
      (halfedge) => south + corners[2 * triangleOf(halfedge) + 1] / scale,
    ),
    neighbour: Int32Array.from(
      halfedges,
      (halfedge) => leaves[delaunay.triangles[nextHalfedge(halfedge)]],
    ),
  };
  findHoles(regions);
  return regions;
}
