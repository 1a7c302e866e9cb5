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
