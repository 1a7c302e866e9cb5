import type { ColumnMetaData, RowGroup } from 'hyparquet';
import type { Box } from '../../../engine/network/types';

type Chunk = ColumnMetaData | undefined;

const chunkWhere = ({ columns }: RowGroup, test: (path: string[]) => boolean): Chunk =>
  columns.map(({ meta_data: chunk }) => chunk).find((chunk) => chunk && test(chunk.path_in_schema));

const hasGaps = (chunk: Chunk): boolean => Number(chunk?.statistics?.null_count) > 0;

/** From the chunks that hold the west, south, east and north. Text is sorted by letters, and tells nothing. */
function boxOfChunks(chunks: Chunk[]): Box | null {
  const sides = chunks.map((chunk, side) => {
    const { min_value: least, max_value: greatest } = chunk?.statistics ?? {};
    const value = side < 2 ? least : greatest;
    return typeof value === 'number' && !hasGaps(chunk) ? value : NaN;
  });
  return sides[0] <= sides[2] && sides[1] <= sides[3] ? (sides as Box) : null;
}

export function boxOfColumns(group: RowGroup, names: [x: string, y: string]): Box | null {
  const chunks = names.map((name) => chunkWhere(group, (path) => path.join('.') === name));
  return boxOfChunks([...chunks, ...chunks]);
}

/** By Parquet's own statistics of shapes, by the `bbox` column of Overture, Foursquare and GDAL, or by GeoArrow's. */
export function boxOfShapes(group: RowGroup, geometry = ''): Box | null {
  const shapes = chunkWhere(group, (path) => path.join() === geometry);
  const own = shapes?.geospatial_statistics?.bbox;
  // A box that crosses the date line starts east of its end.
  if (own && own.xmin <= own.xmax && !hasGaps(shapes))
    return [own.xmin, own.ymin, own.xmax, own.ymax];
  const covering = ['xmin', 'ymin', 'xmax', 'ymax'].map((side) =>
    chunkWhere(group, (path) => [`bbox,${side}`, `${geometry}_bbox,${side}`].includes(path.join())),
  );
  const arrow = ['x', 'y', 'x', 'y'].map((axis) =>
    chunkWhere(group, (path) => path[0] === geometry && path.at(-1) === axis),
  );
  return boxOfChunks(covering) ?? boxOfChunks(arrow);
}
