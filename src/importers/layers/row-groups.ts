// Parquet keeps its rows in groups, with statistics by which a group can be judged without being read.
import type { Box } from '../../engine/network/types';
import type { Feature, Layer } from './types';

export interface RowGroup {
  count: number;
  /**
   * Holds all its shapes, or else all the points of these two columns, in the file's coordinates.
   * Null where that is not known, or where some row has no position.
   */
  box(columns?: [x: string, y: string]): Box | null;
  /** Its features. With `only`, they have just that column. */
  batches(only?: string): AsyncGenerator<Feature[], void>;
}

export interface GroupedLayer extends Layer {
  groups?: RowGroup[];
}
