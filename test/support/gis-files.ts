import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildFromFiles } from '../../src/importers/build/build';
import { fileOf } from './tables';
import { said } from './words';

/** One made-up town in each format and projection, as GDAL wrote it. */
export const gisPath = (name: string) =>
  fileURLToPath(new URL(`../gis-files/${name}`, import.meta.url));

export const gisBytes = (name: string) => readFileSync(gisPath(name));

export const gisFile = (name: string) => fileOf(name, gisBytes(name));

/** With its other files, if it is a .shp. */
export const gisSource = (name: string) => ({
  file: gisFile(name),
  companions: (name.endsWith('.shp') ? ['dbf', 'prj', 'cpg'] : []).map((extension) =>
    gisFile(name.replace(/shp$/, extension)),
  ),
});

export const buildGisTown = (request = {}) =>
  buildFromFiles({ roads: gisSource('roads.geojson'), ...request });

export const sentences = ({ report }) => report.notices.map(said);

export const metresOfRoad = ({ network }) =>
  network.edgeLength.reduce((sum, ticks) => sum + ticks, 0) / network.ticksPerUnit;
