import type { Feature, FeatureCollection, MultiPolygon } from 'geojson';
import type { Regions } from '../../../../engine/regions/regions';
import { Fate } from '../../../../engine/search/types';
import type { Tree } from '../../../../engine/tree/types';
import { collect } from '../features';
import type { Segment } from '../lines/mesh';
import type { Projection } from '../projection';

/** One feature for each owner, which is its id. */
export function regionFeatures(
  { firstPoint, ringOwner, ringOuter, x, y }: Regions,
  projection: Projection,
): FeatureCollection {
  const polygons = Array.from(ringOwner, (_, ring) => [
    Array.from(x.subarray(firstPoint[ring], firstPoint[ring + 1]), (atX, step) =>
      projection.toMap(atX, y[firstPoint[ring] + step]),
    ),
  ]);
  const features = new Map<number, Feature<MultiPolygon>>();
  ringOwner.forEach((id, ring) => {
    if (!features.has(id))
      features.set(id, {
        type: 'Feature',
        id,
        properties: {},
        geometry: { type: 'MultiPolygon', coordinates: [] },
      });
    if (ringOuter[ring] < 0) features.get(id)!.geometry.coordinates.push(polygons[ring]);
    else polygons[ringOuter[ring]].push(polygons[ring][0]);
  });
  return collect([...features.values()]);
}

/** The boundaries between leaves, each once. A segment's slot is its index in `sides`. */
export function findBoundaries({ firstPoint, ringOwner, neighbour }: Regions): {
  segments: Segment[];
  sides: [number, number][];
} {
  const segments: Segment[] = [];
  const sides: [number, number][] = [];
  ringOwner.forEach((leaf, ring) => {
    for (let point = firstPoint[ring]; point < firstPoint[ring + 1] - 1; point++) {
      if (neighbour[point] > leaf) continue;
      const last = sides.at(-1);
      if (last?.[0] !== leaf || last[1] !== neighbour[point]) sides.push([leaf, neighbour[point]]);
      segments.push({ point, slots: [sides.length - 1, sides.length - 1] });
    }
  });
  return { segments, sides };
}

/** For each node, the highest node at or above it that the search did not open; else itself. */
export function decidingNodes({ parent }: Pick<Tree, 'parent'>, nodeFate: Uint8Array): Int32Array {
  const deciding = new Int32Array(parent.length);
  // Nodes are in pre-order, so a parent comes before its children.
  parent.forEach((above, node) => {
    deciding[node] = above < 0 || nodeFate[above] === Fate.opened ? node : deciding[above];
  });
  return deciding;
}
