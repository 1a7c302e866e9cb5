import esri from '@esri/proj-codes/pe_list_projcs.json';
import { expect, it } from 'vitest';
import { straightDistance } from '../../engine/network/geometry';
import { projectionOf } from '.';

const wktOf = (code) =>
  esri.ProjectedCoordinateSystems.find(({ latestWkid }) => latestWkid === code).wkt;

async function metresOff(system, lon, lat, x, y) {
  const at = (await projectionOf('a.prj', system)).toDegrees({ x, y });
  return straightDistance(true, at.x, at.y, lon, lat);
}

/** A town in each system, as PROJ's cs2cs places it. */
const TOWNS = [
  [3375, 101.69, 3.14, 410417.83, 347499.34],
  [3376, 110.34, 1.55, 72806.85, 171387.71],
  [5247, 114.94, 4.89, 583549.62, 541273.27],
  [29873, 116.07, 5.98, 707933.6, 662333.24],
  [3168, 100.33, 5.41, 260542.09, 599028.9],
  [3994, 174.78, -41.29, 6291629.14, -3799409.37],
  [5641, -43.17, -22.9, 4981087.14, 7398265.76],
  [3001, 106.83, -6.18, 3548049.29, 217402.55],
  [31251, 11.39, 47.27, 79983.92, 237333.69],
  [3413, -51.72, 64.18, -332729.08, -2823880.46],
  [6933, 36.82, -1.29, 3552624.84, -164556.01],
];

it.each(TOWNS)("places Esri's WKT for EPSG:%i", async (code, ...town) => {
  expect(await metresOff(wktOf(code), ...town)).toBeLessThan(3);
});

it('places a skew grid that has been given another name', async () => {
  const [code, ...town] = TOWNS[0];
  expect(await metresOff(wktOf(code).replace(/".*?"/, '"Ours"'), ...town)).toBeLessThan(3);
});
