import { Delaunay } from 'd3-delaunay';
import type { Network } from '../network/types';
import { isLeaf, type Tree } from '../tree/types';
import { sampleNetwork } from './samples';

const NO_OWNER = -1;
const SMOOTHING_ROUNDS = 3;

/**
 * The land around the roads, shared out among owners without overlap: the Voronoi cells
 * of points on the roads, merged by owner. Coordinates are the network's.
 */
export interface Regions {
  /** Ring r has the points from firstPoint[r] up to firstPoint[r + 1]; its last repeats its first. */
  firstPoint: Int32Array;
  ringOwner: Int32Array;
  /** For a hole, the ring that it lies in; otherwise -1. */
  ringOuter: Int32Array;
  x: Float64Array;
  y: Float64Array;
  /** The owner across the stretch that starts at this point, or -1 for open country. */
  neighbour: Int32Array;
}

const nextHalfedge = (halfedge: number): number =>
  halfedge % 3 === 2 ? halfedge - 2 : halfedge + 1;
const triangleOf = (halfedge: number): number => Math.floor(halfedge / 3);

/** Each ring is the Delaunay half-edges that leave one owner, in order around it. */
function traceRings({ triangles, halfedges }: Delaunay<unknown>, owners: Int32Array): number[][] {
  const leavesOwner = (halfedge: number, owner: number): boolean =>
    owners[triangles[halfedge]] === owner && owners[triangles[nextHalfedge(halfedge)]] !== owner;
  const visited = new Uint8Array(halfedges.length);
  const rings: number[][] = [];
  for (let start = 0; start < halfedges.length; start++) {
    const owner = owners[triangles[start]];
    if (visited[start] || owner === NO_OWNER || !leavesOwner(start, owner)) continue;
    const ring: number[] = [];
    for (let halfedge = start; !visited[halfedge];) {
      visited[halfedge] = 1;
      ring.push(halfedge);
      // Open country rings every road, so there is always a triangle across.
      halfedge = nextHalfedge(halfedges[halfedge]);
      if (!leavesOwner(halfedge, owner)) halfedge = nextHalfedge(halfedge);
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
  const { ringOwner, ringOuter, firstPoint, x, y } = regions;
  const areas = Array.from(ringOwner, (_, ring) => signedArea(regions, ring));
  const outward = Math.sign(areas.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a), 0));
  areas.forEach((area, hole) => {
    if (area * outward >= 0) return;
    const point = firstPoint[hole];
    ringOuter[hole] = ringOwner.findIndex(
      (owner, ring) =>
        owner === ringOwner[hole] &&
        areas[ring] * outward > 0 &&
        ringContains(regions, ring, x[point], y[point]),
    );
  });
}

/** The land around the roads, in cells that can be shared out in any way. */
export class Land {
  /** The point on the roads that each cell surrounds. */
  readonly cells: { edge: Int32Array; offset: Int32Array };
  private readonly delaunay: Delaunay<unknown>;
  private readonly corners: Float64Array;
  private readonly stretch: number;
  private readonly scale: number;

  constructor(
    private readonly network: Network,
    hasLand: (edge: number) => boolean = () => true,
  ) {
    const { points, edges, offsets, stretch } = sampleNetwork(network, hasLand);
    // d3-delaunay's tolerances are absolute, so the points are brought to a known scale.
    const [west, south, east, north] = network.box;
    const origin = [west * stretch, south];
    this.cells = { edge: Int32Array.from(edges), offset: Int32Array.from(offsets) };
    this.stretch = stretch;
    this.scale = 1e6 / (Math.max((east - west) * stretch, north - south) || 1);
    this.delaunay = new Delaunay(
      Float64Array.from(points, (value, index) => (value - origin[index % 2]) * this.scale),
    );
    this.corners = points.length > 0 ? this.delaunay.voronoi().circumcenters : new Float64Array();
  }

  /** Merges the cells by their owners. −1 is nobody. */
  shareOut(cellOwners: Int32Array): Regions {
    const { delaunay, scale, stretch } = this;
    const [west, south] = this.network.box;
    const owners = new Int32Array(delaunay.points.length / 2).fill(NO_OWNER);
    owners.set(cellOwners);
    const rings = owners.length > 0 ? traceRings(delaunay, owners) : [];
    const corners = this.corners.slice();
    smooth(corners, rings);

    const halfedges = rings.flatMap((ring) => [...ring, ring[0]]);
    const firstPoint = new Int32Array(rings.length + 1);
    rings.forEach((ring, index) => (firstPoint[index + 1] = firstPoint[index] + ring.length + 1));
    const regions = {
      firstPoint,
      ringOwner: Int32Array.from(rings, ([halfedge]) => owners[delaunay.triangles[halfedge]]),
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
        (halfedge) => owners[delaunay.triangles[nextHalfedge(halfedge)]],
      ),
    };
    findHoles(regions);
    return regions;
  }

  /** The owners are the tree's leaves. */
  byLeaf(tree: Tree): Regions {
    const leafOf = new Int32Array(this.network.edgeLength.length);
    for (let node = 0; node < tree.parent.length; node++)
      if (isLeaf(tree, node)) leafOf.fill(node, tree.edgeStart[node], tree.edgeEnd[node]);
    return this.shareOut(this.cells.edge.map((edge) => leafOf[edge]));
  }
}
