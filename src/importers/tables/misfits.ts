import type { Point } from '../../engine/network/types';
import { type Misfit, TableError } from './messages';
import type { Extent } from './extent';
import type { Reading } from './reading';

/** Scripts rely on a text table or GeoJSON being taken with a warning, as the first release did. */
export const isFirstFormat = ({ table }: Reading): boolean =>
  (table.features?.format ?? 'geojson') === 'geojson';

/** Refuses what is plainly the wrong file, or warns of it. */
export function reportMisfit(reading: Reading, misfit: Misfit): void {
  const message = { ...misfit, file: reading.table.name };
  if (!isFirstFormat(reading)) throw new TableError(message);
  reading.notices.push(message);
}

export const missesTown = ({ box, geographic }: Extent, example: Point): Misfit => ({
  code: 'misses-town',
  example,
  town: { x: (box[0] + box[2]) / 2, y: (box[1] + box[3]) / 2 },
  geographic,
});
