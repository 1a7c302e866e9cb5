import type { Point } from '../../../../engine/network/types';
import type { Catchment } from '../../../../engine/questions/types';

/** From a sketch's middle to its edge. Points are rounded to whole steps, which keeps the file small. */
export const SKETCH_RADIUS = 150;

/** An SVG path for each band of each catchment, all at one scale and with the site at the origin. */
export function sketchesOf(
  catchments: Catchment[],
  sites: Point[],
  geographic: boolean,
): string[][] {
  const offsets = catchments.map(({ bands }, at) => {
    const site = sites[at];
    const squeeze = geographic ? Math.cos((site.y * Math.PI) / 180) : 1;
    return bands.map(({ lines }) =>
      lines.map((line) => line.map(([x, y]) => [(x - site.x) * squeeze, site.y - y])),
    );
  });
  const farthest = offsets.flat(4).reduce((most, offset) => Math.max(most, Math.abs(offset)), 0);
  const scale = (0.95 * SKETCH_RADIUS) / (farthest || 1);
  const pathOf = (line: number[][]): string => {
    const points = line
      .map((point) => point.map((offset) => Math.round(offset * scale)).join(' '))
      .filter((point, at, all) => point !== all[at - 1]);
    return points.length > 1 ? `M${points.join(' ')}` : '';
  };
  return offsets.map((bands) => bands.map((lines) => [...new Set(lines.map(pathOf))].join('')));
}
