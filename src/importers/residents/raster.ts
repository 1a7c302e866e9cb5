import type { City } from '../../engine/city/types';
import type { Box, Point } from '../../engine/network/types';
import type { Settler } from '../../engine/residents/settle';
import { widen } from '../../engine/network/box';
import { checkLimit } from '../input';
import type { OpenedFile } from '../formats/open';
import { type Projection, projectionOf } from '../projection';
import { isDegrees } from '../tables/cells/coordinates';
import type { TableOptions } from '../tables/open';
import { missesTown } from '../tables/positions/orientation';
import { LayerError } from '../layers/messages';
import type { Raster } from '../layers/types';
import { ResidentsError } from './messages';
import type { PeopleCounts } from './table';

/** A box's sides are curves in a projection, so they are followed in steps. */
const STEPS = 8;
const CELLS_AT_ONCE = 2_000_000;
const DENSITY = /dens|[_-]pd[_-]/i;

/** The columns and rows that cover a box of the map. */
function windowOver(raster: Raster, area: Box, projection: Projection | null): Box {
  const [west, south, east, north] = area;
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let across = 0; across <= STEPS; across++)
    for (let up = 0; up <= STEPS; up++) {
      const at = {
        x: west + ((east - west) * across) / STEPS,
        y: south + ((north - south) * up) / STEPS,
      };
      const { x, y } = raster.toCell(projection?.fromDegrees(at) ?? at);
      widen(box, x, y);
    }
  return [
    Math.max(0, Math.floor(box[0])),
    Math.max(0, Math.floor(box[1])),
    Math.min(raster.width, Math.ceil(box[2])),
    Math.min(raster.height, Math.ceil(box[3])),
  ];
}

/** A GeoTIFF with the people of each cell. One file may cover the world, so only a window is read. */
export async function residentsFromRaster(
  source: OpenedFile,
  raster: Raster,
  { crs, onProgress }: TableOptions,
  { network }: City,
  settler: Settler,
): Promise<PeopleCounts> {
  const file = source.file.name;
  const origin = raster.toSystem({ x: 0, y: 0 });
  const system = crs ?? raster.system ?? (isDegrees(origin) ? 'EPSG:4326' : undefined);
  const projection = network.geographic ? await projectionOf(file, system) : null;
  if (network.geographic && !projection) throw new LayerError({ code: 'raster-unplaced', file });
  const toMap = (cell: Point): Point =>
    projection?.toDegrees(raster.toSystem(cell)) ?? raster.toSystem(cell);

  const [left, top, right, bottom] = windowOver(raster, settler.around, projection);
  if (!(left < right && top < bottom)) {
    if (!network.geographic) throw new ResidentsError({ code: 'raster-on-plane', file });
    throw missesTown(file, network, toMap({ x: raster.width / 2, y: raster.height / 2 }));
  }
  const [width, cells] = [right - left, (right - left) * (bottom - top)];
  const { block, bands, noData } = raster;
  checkLimit(file, Math.max(cells, block.width * block.height * bands), 'cells');

  const counts: PeopleCounts = { read: 0, placed: 0, notices: [...source.notices] };
  let [empty, negative] = [0, 0];
  // A strip is as wide as the file, so the rows that are read at once depend on the blocks.
  const rows =
    block.height * Math.ceil(CELLS_AT_ONCE / Math.max(width, block.width) / block.height);
  for (let first = top; first < bottom; first += rows) {
    const values = await raster.read([left, first, right, Math.min(first + rows, bottom)]);
    for (let at = 0; at < values.length; at++) {
      const people = values[at] * raster.scale + raster.offset;
      if (values[at] === noData || !Number.isFinite(people)) empty++;
      else if (people < 0) negative++;
      else if (people > 0) {
        const [x, y] = [left + (at % width), first + Math.floor(at / width)];
        const corners = [
          { x, y },
          { x: x + 1, y },
          { x: x + 1, y: y + 1 },
          { x, y: y + 1 },
        ];
        counts.read += people;
        counts.placed += settler.addArea([corners.map(toMap)], people);
      }
    }
    onProgress?.(Math.min(1, (first + rows - top) / (bottom - top)));
  }
  const { notices } = counts;
  if (empty > 0)
    notices.push({ code: 'cells-without-data', file, count: empty, of: cells, value: noData });
  if (negative > 0) notices.push({ code: 'cells-negative', file, count: negative });
  if (bands > 1) notices.push({ code: 'raster-bands', file, count: bands });
  if (DENSITY.test(file)) notices.push({ code: 'raster-of-density', file });
  if (projection?.lacksDatum)
    notices.push({ code: 'datum-unknown', file, system: projection.name });
  return counts;
}
