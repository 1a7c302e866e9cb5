// What opening a file with shapes can tell. `src/words/importing/layers.ts` has the sentences.
import type { Shape } from '../geometry/shapes';
import { type Excerpt, ImportError } from '../input';

export type LayerFault = { file: string } & (
  | { code: 'layer-damaged'; format: string }
  | { code: 'shapefile-incomplete'; lacks: string }
  | { code: 'shapefile-mismatched'; shapes: number; rows: number }
  | { code: 'layer-missing'; layer: string; layers: Excerpt<string> }
  | { code: 'wrong-geometry'; has: Shape | 'none' | 'raster'; needs: (Shape | 'none')[] }
  | { code: 'geometry-unreadable'; feature: number }
  | { code: 'row-group-too-large'; mostBytes: number; mostRows: number }
  | { code: 'no-features' | 'no-layers' | 'kml-links-only' | 'partition-differs' }
  | { code: 'raster-unplaced' | 'raster-is-picture' | 'raster-compression' }
);

export interface LayerNotice {
  code: 'layer-guessed';
  file: string;
  layer: string;
  others: Excerpt<string>;
}

export class LayerError extends ImportError<LayerFault> {}

export const wrongGeometry = (
  file: string,
  has: Shape | 'none' | 'raster',
  needs: (Shape | 'none')[],
): LayerError => new LayerError({ code: 'wrong-geometry', file, has, needs });

export const damaged = (file: string, format: string): LayerError =>
  new LayerError({ code: 'layer-damaged', file, format });

/** A library's own error means that the file is damaged. A failed read is ours, and passes. */
export async function orDamaged<Result>(
  file: string,
  format: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof ImportError ? error : damaged(file, format);
  }
}
