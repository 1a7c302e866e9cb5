import type { Point } from '../../engine/network/types';
import type { Tags } from './tags';

export interface OsmWay {
  id: number;
  nodes: number[];
  tags: Tags;
  /** Overpass can give this in place of the nodes. */
  centre?: Point;
}

export interface OsmRelation extends Omit<OsmWay, 'nodes'> {
  /** Its members that are ways. */
  ways: { id: number; role: string }[];
}

/** Takes the elements of a file in the order in which they stand there. */
export interface OsmSink {
  /** Most nodes have no tags, and there are millions, so they are not made into objects. */
  node(id: number, x: number, y: number, tags: Tags | null): void;
  way(way: OsmWay): void;
  relation(relation: OsmRelation): void;
}

/** Reads a file from its start, and returns the time of its data if it states one. */
export type OsmParser = (sink: OsmSink) => Promise<Date | undefined>;
