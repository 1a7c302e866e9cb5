import { z } from 'zod';
import type { Unit } from '../modes';

export const ROAD_KINDS = [
  'motorway',
  'trunk',
  'primary',
  'secondary',
  'tertiary',
  'residential',
  'service',
  'pedestrian',
  'path',
  'steps',
  'other',
] as const;
export type RoadKind = (typeof ROAD_KINDS)[number];

const flag = z.boolean().optional();

/** A private way leads to its own doors, and is no way through. */
const access = z.enum(['open', 'private', 'barred']);
export type Access = z.output<typeof access>;

/**
 * What stretches of road have in common. Readers share one record among equal ways. A field that is
 * added here tells ways apart, and reaches the city file.
 */
export const waySchema = z.object({
  name: z.string().nullable(),
  kind: z.enum(ROAD_KINDS),
  /** A slip road. */
  link: flag,
  tunnel: flag,
  bridge: flag,
  roundabout: flag,
  /** Private, or closed to all. */
  closed: flag,
  /** The posted limit, in km/h. */
  speed: z.number().min(1).optional(),
  /** These two are there only where they depart from what the kind and `closed` imply. */
  onFoot: access.optional(),
  byCar: access.optional(),
  /** A pavement, a crossing or a square. Only the network for walking has these. */
  footway: flag,
});
export type Way = z.output<typeof waySchema>;

const WAY_FIELDS = Object.keys(waySchema.shape) as (keyof Way)[];

/** The same for equal ways, and for no others. */
export const wayKey = (way: Way): string => JSON.stringify(WAY_FIELDS.map((field) => way[field]));

/** Whether a place may join this way, and a store stand on it. */
export function hasFrontage(way: Way): boolean {
  const { kind, link, tunnel, bridge, footway } = way;
  return !(kind === 'motorway' || kind === 'steps' || link || tunnel || bridge || footway);
}

/** Longitude and latitude on a geographic network, the file's own coordinates on any other. */
export interface Point {
  x: number;
  y: number;
}

/** West, south, east, north. */
export type Box = [number, number, number, number];

/** Roads as a reader found them: nodes joined by straight, undirected segments. */
export interface RoadSource {
  /** Whether x and y are longitude and latitude. */
  geographic: boolean;
  unit: Unit;
  x: Float64Array;
  y: Float64Array;
  from: Int32Array;
  to: Int32Array;
  /** Each segment's length. Without it, lengths are measured from the coordinates. */
  length?: Float64Array;
  /** Each segment's index in `ways`. */
  way: Int32Array;
  ways: Way[];
  /** The file's node ids, where places may refer to them. */
  nodeIds?: string[];
  /** The file's segment ids, where places and results refer to them. */
  edgeIds?: string[];
  /** Segments between the same nodes that only a walk uses. 1 in `square` marks the outline of one. */
  footways?: { from: Int32Array; to: Int32Array; square: Int32Array };
  /** Where ferries start and end. */
  landings?: Point[];
}

/** What a walk can use besides the streets: nodes joined by straight segments. */
export interface Footways {
  x: Float64Array;
  y: Float64Array;
  /** The point of the network at which a node lies, or −1. */
  streetPoint: Int32Array;
  from: Int32Array;
  to: Int32Array;
}

/**
 * The contracted road graph. An edge runs from junction to junction and keeps its shape as a run
 * of points. Lengths and offsets are in ticks, integers that keep every distance under 2^30.
 */
export interface Network {
  geographic: boolean;
  unit: Unit;
  /** Ticks in one unit of length. */
  ticksPerUnit: number;
  box: Box;
  /** About the longest road distance, in units. */
  span: number;
  vertexCount: number;
  edgeFrom: Int32Array;
  edgeTo: Int32Array;
  edgeLength: Int32Array;
  /** Edge e has the points from firstPoint[e] up to firstPoint[e + 1], both of its ends included. */
  firstPoint: Int32Array;
  pointX: Float64Array;
  pointY: Float64Array;
  /** Ticks from the start of the edge. */
  pointOffset: Int32Array;
  /** The way of the segment that starts at this point. An edge's last point repeats the one before. */
  pointWay: Int32Array;
  ways: Way[];
  /** Each point's index in `nodeIds`. Empty where the source has no node ids. */
  pointNode: Int32Array;
  nodeIds: string[];
  /** Index in `edgeIds` of the segment that starts here, or ~index where it runs backwards. May be empty. */
  pointSegment: Int32Array;
  edgeIds: string[];
  /** Where the file's nodes and edges on dropped scraps were, so that places on them can still join. */
  dropped: (Point & { kind: 'node' | 'edge'; id: string })[];
}

export const streetNames = ({ ways }: Network): Set<string> =>
  new Set(ways.flatMap(({ name }) => name ?? []));

/** A point on the network: ticks from the start of an edge. */
export interface Position {
  edge: number;
  offset: number;
}
