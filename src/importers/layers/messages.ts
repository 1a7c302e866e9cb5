// What opening a file with shapes can tell. `src/words/importing/layers.ts` has the sentences.
import type { Shape } from '../geometry/shapes';
import { type Excerpt, ImportError } from '../input';

export type LayerFault = { file: string } & (
  | { code: 'layer-damaged'; format: 'shapefile' | 'geopackage' | 'kml' | 'parquet' | 'geotiff' }
  | { code: 'shapefile-incomplete'; lacks: string }
  | { code: 'shapefile-mismatched'; shapes: number; rows: number }
  | { code: 'layer-missing'; layer: string; layers: Excerpt<string> }
  | { code: 'wrong-geometry'; has: Shape | 'none' | 'raster'; needs: (Shape | 'none')[] }
  | { code: 'geometry-unreadable'; feature: number }
  | { code: 'row-group-too-large'; mostBytes: number; mostRows: number }
  | { code: 'no-features' | 'no-layers' | 'kml-links-only' }
);

export interface LayerNotice {
  code: 'layer-guessed';
  file: string;
  layer: string;
  others: Excerpt<string>;
}

export class LayerError extends ImportError<LayerFault> {}

/** Whatever a library throws while it reads means that the file is damaged. */
export async function orDamaged<Result>(
  file: string,
  format: Extract<LayerFault, { code: 'layer-damaged' }>['format'],
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ImportError) throw error;
    throw new LayerError({ code: 'layer-damaged', file, format });
  }
}
