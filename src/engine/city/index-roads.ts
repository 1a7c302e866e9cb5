import type { BuildNotice, Progress } from '../messages';
import { findChains } from '../network/chains';
import { xScaleAt } from '../network/geometry';
import { type Graph, linkEdges } from '../network/graph';
import { dropScraps, locateDropped, measureSegments } from '../network/segments';
import { shapeEdges } from '../network/shape';
import { chooseTicks } from '../network/ticks';
import type { Footways, Network, RoadSource } from '../network/types';
import { gatherFootways } from '../network/footways';
import { computeBorderDistances } from '../tree/border-distances';
import { measureExtents } from '../tree/extents';
import { layOut } from '../tree/layout';
import { leafSizeFor, partitionEdges, type Partition } from '../tree/partition';
import type { Tree } from '../tree/types';

export interface IndexOptions {
  /** The most edges in a leaf. */
  leafSize?: number;
  /** A tree over the segments of a connected source. They then stay as they are, uncontracted. */
  partition?: Partition;
  onProgress?: Progress;
}

interface Indexed {
  network: Network;
  tree: Tree;
}

/** Drops the scraps, and indexes the rest. */
export function indexRoads(
  roads: RoadSource,
  options: IndexOptions = {},
): Indexed & { footways: Footways; notices: BuildNotice[] } {
  options.onProgress?.({ code: 'joining-roads' }, 0);
  const segments = measureSegments(roads);
  const { kept, notices } = dropScraps(segments);
  const { network, tree, pointNode } = indexSegments(roads, segments, kept, options);
  return { network, tree, footways: gatherFootways(roads, kept, pointNode), notices };
}

/** Contracts the kept segments and builds their G⁺-tree. It also tells where each point came from. */
export function indexSegments(
  roads: RoadSource,
  segments: Graph,
  kept: Uint8Array,
  { leafSize, partition, onProgress = () => {} }: IndexOptions,
): Indexed & Pick<Network, 'pointNode' | 'pointSegment'> {
  const chains = findChains(segments, kept, !partition);
  const { ticksPerUnit, span } = chooseTicks(linkEdges(chains));

  const dividing = (fraction: number): void => onProgress({ code: 'dividing-map' }, fraction);
  dividing(0);
  const xScale = xScaleAt(roads.geographic, roads.y[chains.vertexNode[0]]);
  const x = Float64Array.from(chains.vertexNode).map((node) => roads.x[node] * xScale);
  const y = Float64Array.from(chains.vertexNode).map((node) => roads.y[node]);
  const { outline, order, edgeFrom, edgeTo } = layOut(
    chains,
    partition
      ? [partition]
      : partitionEdges(
          { ...chains, x, y },
          leafSize ?? leafSizeFor(chains.edgeFrom.length),
          dividing,
        ),
  );
  const shape = shapeEdges({ roads, segments, chains, order, ticksPerUnit });
  const { pointNode, pointSegment } = shape;
  const network: Network = {
    geographic: roads.geographic,
    unit: roads.unit,
    ticksPerUnit,
    span,
    vertexCount: chains.vertexCount,
    edgeFrom,
    edgeTo,
    ...shape,
    pointNode: roads.nodeIds ? pointNode : new Int32Array(),
    pointSegment: roads.edgeIds ? pointSegment : new Int32Array(),
    ways: roads.ways,
    nodeIds: roads.nodeIds ?? [],
    edgeIds: roads.edgeIds ?? [],
    dropped: locateDropped(roads, kept),
  };

  onProgress({ code: 'measuring-distances' }, 0);
  const { arcs, betweenBorders } = computeBorderDistances(network, outline);
  onProgress({ code: 'measuring-distances' }, 0.5);
  const extents = measureExtents(network, { ...outline, ...arcs }, betweenBorders);
  onProgress({ code: 'measuring-distances' }, 1);
  return { network, tree: { ...outline, ...arcs, ...extents }, pointNode, pointSegment };
}
