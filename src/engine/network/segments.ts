import { InputError } from '../errors';
import type { BuildNotice } from '../messages';
import { straightDistance } from './geometry';
import { findParts, linkEdges, type Graph } from './graph';
import type { Network, RoadSource } from './types';

/** A part under this share of the total length is a scrap. */
const SCRAP_SHARE = 0.01;
const LARGEST_NUMBER = 1e100;

/** The source as a graph, with every segment checked and measured. */
export function measureSegments(roads: RoadSource): Graph {
  const { x, y, from, to } = roads;
  if (from.length === 0) throw new InputError({ code: 'no-roads' });
  const edgeLength = new Float64Array(from.length);
  for (let segment = 0; segment < from.length; segment++) {
    const a = from[segment];
    const b = to[segment];
    const length =
      roads.length?.[segment] ?? straightDistance(roads.geographic, x[a], y[a], x[b], y[b]);
    const size = Math.abs(x[a]) + Math.abs(y[a]) + Math.abs(x[b]) + Math.abs(y[b]) + length;
    if (!(length >= 0 && size < LARGEST_NUMBER)) {
      const id = roads.edgeIds?.[segment];
      throw new InputError({ code: 'road-unusable', id, number: segment + 1 });
    }
    edgeLength[segment] = length;
  }
  return linkEdges({ vertexCount: x.length, edgeFrom: from, edgeTo: to, edgeLength });
}

/** Each segment's connected part, and which parts are no scraps. */
export function measureParts(segments: Graph): {
  partOfEdge: Int32Array;
  lengths: Float64Array;
  total: number;
  stays: Uint8Array;
} {
  const { partOfEdge, partCount } = findParts(segments);
  const lengths = new Float64Array(partCount);
  partOfEdge.forEach((part, segment) => (lengths[part] += segments.edgeLength[segment]));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const longest = lengths.indexOf(lengths.reduce((a, b) => Math.max(a, b), 0));
  const stays = Uint8Array.from(lengths, (length, part) =>
    Number(part === longest || (length > 0 && length >= SCRAP_SHARE * total)),
  );
  return { partOfEdge, lengths, total, stays };
}

/** Which segments stay. Without scraps, places join the real network. */
export function dropScraps(segments: Graph): { kept: Uint8Array; notices: BuildNotice[] } {
  const { partOfEdge, lengths, total, stays } = measureParts(segments);
  const scraps = lengths.filter((_, part) => !stays[part]);
  const lost = scraps.reduce((sum, length) => sum + length, 0) / (total || 1);
  const notices: BuildNotice[] = [];
  if (scraps.length > 0)
    notices.push({ code: 'scraps-dropped', count: scraps.length, share: lost });
  const count = lengths.length - scraps.length;
  if (count > 1) notices.push({ code: 'separate-parts', count });
  return { kept: Uint8Array.from(partOfEdge, (part) => stays[part]), notices };
}

export function locateDropped(roads: RoadSource, kept: Uint8Array): Network['dropped'] {
  const { x, y, from, to } = roads;
  const dropped: Network['dropped'] = [];
  const used = new Uint8Array(x.length);
  kept.forEach((stays, segment) => {
    const a = from[segment];
    const b = to[segment];
    const id = roads.edgeIds?.[segment];
    if (stays) used[a] = used[b] = 1;
    else if (id) dropped.push({ kind: 'edge', id, x: (x[a] + x[b]) / 2, y: (y[a] + y[b]) / 2 });
  });
  roads.nodeIds?.forEach((id, node) => {
    if (!id || used[node] || !Number.isFinite(x[node] + y[node])) return;
    dropped.push({ kind: 'node', id, x: x[node], y: y[node] });
  });
  return dropped;
}
