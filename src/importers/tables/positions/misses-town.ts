import type { Point } from '../../../engine/network/types';
import type { Extent } from './extent';
import { TableError } from '../messages';

/** The refusal of a file that lies elsewhere than the roads. */
export const missesTown = (file: string, { box, geographic }: Extent, example: Point): TableError =>
  new TableError({
    code: 'misses-town',
    file,
    example,
    town: { x: (box[0] + box[2]) / 2, y: (box[1] + box[3]) / 2 },
    geographic,
  });
