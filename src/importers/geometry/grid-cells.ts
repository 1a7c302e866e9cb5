// Europe's census grids give a cell only as its INSPIRE id, which tells its size and its south-west corner.
import type { Geometry } from './shapes';

/** "CRS3035RES1000mN3271000E4552000", or the older "1kmN3271E4552". */
export const CELL_ID = /^(?:[A-Z]{2}_)?(?:CRS(\d+)RES)?(\d+)(k?)m_?N(\d+)_?E(\d+)$/i;
/** ETRS89 in Lambert's equal-area projection, which the older ids imply. */
const EUROPE = 3035;

export function parseCellId(text: string): (Geometry & { srid: number }) | null {
  const [, system, size, kilo, north, east] = CELL_ID.exec(text) ?? [];
  if (!size) return null;
  const side = Number(size) * (kilo ? 1000 : 1);
  // The older ids drop as many zeros from the corner as the size has, but not every publisher does.
  const zeros = system || north.length > 6 ? 0 : /0*$/.exec(String(side))![0].length;
  const [x, y] = [east, north].map((digits) => Number(digits) * 10 ** zeros);
  const ring = [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
    [x, y],
  ];
  return { type: 'Polygon', coordinates: [ring], srid: Number(system ?? EUROPE) };
}
