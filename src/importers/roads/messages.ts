// What reading roads can tell. `src/words/importing/roads.ts` has the sentences.
import type { Box, Point } from '../../engine/network/types';
import { type Excerpt, type FileNotice, ImportError } from '../input';
import type { LayerNotice } from '../layers/messages';
import type { ProjectionNotice } from '../projection/messages';
import type { OsmNotice } from '../osm/messages';

/** What is wrong with one row of nodes or edges. */
export type RoadRowFault =
  | { code: 'other-layout'; layout: string; found: string }
  | { code: 'number-unusable'; field: string; text: string }
  | { code: 'length-negative'; length: number }
  | { code: 'node-twice' | 'edge-twice'; id: string }
  | { code: 'node-missing'; id: string; nodesFile: string }
  | { code: 'next-row-endless' | 'extra-cells' | 'not-a-linestring' };

export type RoadFault =
  | { code: 'box-empty'; box: Box }
  | { code: 'road-column-unknown'; file: string; column: string; meaning: string }
  | { code: 'not-a-road-file' | 'nodes-as-roads' | 'lines-tangled'; file: string }
  /** `format` is the name of the one that is needed, and `given` is a second file that is not of it. */
  | { code: 'nodes-needed'; file: string; format: string; given?: string }
  | { code: 'no-roads-in-file'; file: string; format: string }
  | { code: 'no-roads-in-box'; file: string; box: Box }
  | { code: 'bad-road-row'; file: string; row: number; cause: RoadRowFault }
  | { code: 'bad-position'; file: string; feature: number }
  | { code: 'rows-miscounted'; file: string; letter: string; stated: number; found: number };

/** Where lines look joined but are not. */
export interface JunctionCounts {
  crossings: number;
  gaps: number;
  widestGapMetres: number;
  first: Point;
  geographic: boolean;
}

export type RoadNotice = { file: string } & (
  | { code: 'planar-coordinates' | 'lengths-as-given' | 'system-unstated' }
  | { code: 'streets-unnamed'; columns: Excerpt<string> }
  | { code: 'speed-unit-assumed'; column: string; unit: 'kmh' | 'mph' }
  | { code: 'nodes-unused'; roadsFile: string }
  | { code: 'heading-skipped'; row: number; text: string }
  | { code: 'one-way-arcs'; count: number }
  | { code: 'not-roads'; count: number; kind: 'feature' | 'row' }
  | { code: 'crossings-found' | 'crossings-joined'; missed: JunctionCounts }
);

/** Whatever is noticed on the way from a file's bytes to its roads. */
export type RoadFileNotice = FileNotice | LayerNotice | ProjectionNotice | OsmNotice | RoadNotice;

export class RoadError extends ImportError<RoadFault> {}
