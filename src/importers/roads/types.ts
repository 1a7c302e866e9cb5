import type { AddressSource } from '../../engine/addresses/types';
import type { Background, PlaceInput, Retired } from '../../engine/city/types';
import type { Progress } from '../../engine/messages';
import type { Box, RoadSource } from '../../engine/network/types';
import type { FileStage, InputFile, ReadOptions } from '../input';
import type { SourceOptions } from '../layers/types';
import type { WithBarriers } from '../osm/barriers';
import type { RoadFileNotice } from './messages';

export interface RoadRequest extends SourceOptions {
  roads: InputFile;
  /** The coordinates, for formats that keep them in a file of their own. */
  nodes?: InputFile;
  /** Default: the `encoding` of the roads. */
  nodesEncoding?: string;
  /** Keep only what lies in this box. */
  box?: Box;
  /** The properties that hold a street's "name", its "kind", or its speed in "kmh" or "mph", where they are not found unaided. */
  columns?: Record<string, string>;
  /** Whether to join lines that cross or nearly meet. Default: where the roads would fall apart. */
  joinCrossings?: boolean;
  onProgress?: Progress<FileStage>;
}

export interface RoadData extends WithBarriers {
  places: PlaceInput[];
  background?: Background;
  addresses?: AddressSource;
  credits: string[];
  dataDate?: string;
  /** The projection that the roads came in. */
  system?: string;
  retired?: Retired[];
  notices: RoadFileNotice[];
}

/** A request as a format gets it, with the means to report on reading each of its files. */
export interface RoadJob extends RoadRequest {
  reading: (file: InputFile) => ReadOptions;
  notices: RoadFileNotice[];
}

export interface RoadResult extends Partial<Omit<RoadData, 'notices'>> {
  roads: RoadSource;
  /** The column of the speeds, where they were read as km/h though the file names no unit. */
  speedsInDoubt?: string;
}

export type RoadReader = (job: RoadJob) => Promise<RoadResult>;
