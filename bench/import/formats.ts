// GDAL writes the files, so this needs its `ogr2ogr`. A format that it lacks is left out.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Measurement } from './measure';

const FORMATS: [name: string, file: string, ...options: string[]][] = [
  ['GeoJSON', 'geojson'],
  ['GeoJSONSeq', 'geojsonl'],
  ['Shapefile, zipped, in feet', 'shp.zip', '-t_srs', 'EPSG:2263'],
  ['GeoPackage, in UTM', 'gpkg', '-t_srs', 'EPSG:32618'],
  ['KML', 'kml', '-f', 'KML'],
  ['GeoParquet', 'parquet'],
];
const FEATURES = [20_000, 200_000];

/** A street grid with a feature for each block, and a place for every second one. */
function writeTown(folder: string, count: number): void {
  const side = Math.round(Math.sqrt(count / 2));
  const at = (east: number, north: number): number[] => [-74 + east / 1000, 40.6 + north / 1000];
  const feature = (type: string, coordinates: unknown, properties: object): string =>
    JSON.stringify({ type: 'Feature', properties, geometry: { type, coordinates } });
  const [roads, places]: string[][] = [[], []];
  for (let east = 0; east < side; east++)
    for (let north = 0; north < side; north++) {
      const start = at(east, north);
      roads.push(
        feature('LineString', [start, at(east + 0.5, north + 0.1), at(east + 1, north)], {
          name: `Street ${north}`,
        }),
        feature('LineString', [start, at(east + 0.1, north + 0.5), at(east, north + 1)], {
          name: `Avenue ${east}`,
        }),
      );
      places.push(
        feature('Point', at(east + 0.3, north + 0.2), {
          name: `Shop ${places.length}`,
          category: `Kind ${north % 40}`,
        }),
      );
    }
  for (const [name, features] of Object.entries({ roads, places }))
    writeFileSync(
      join(folder, `${name}.json`),
      `{"type":"FeatureCollection","features":[${features.join()}]}`,
    );
}

type Result = Measurement & { megabytes: number };

function measureAll(count: number): (Result | null)[] {
  const folder = mkdtempSync(join(tmpdir(), 'bestcorner-bench-'));
  try {
    writeTown(folder, count);
    return FORMATS.map(([, extension, ...options]) => {
      const files = ['roads', 'places'].map((name) => {
        const file = join(folder, `${name}.${extension}`);
        const { status } = spawnSync('ogr2ogr', [...options, file, join(folder, `${name}.json`)]);
        return status === 0 && statSync(file).isFile() ? file : '';
      });
      if (files.includes('')) return null;
      const script = fileURLToPath(new URL('measure.ts', import.meta.url));
      const flags = ['--roads', files[0], '--places', files[1]];
      const output = execFileSync(process.execPath, ['--import', 'tsx', script, ...flags]);
      const megabytes = files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;
      return { ...JSON.parse(output.toString()), megabytes };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What ten times the features cost in each format, as a Markdown table. */
export function benchmarkFormats(): string {
  const [usual, large] = FEATURES.map(measureAll);
  const rows = FORMATS.flatMap(([name], at) => {
    const [small, big] = [usual[at], large[at]];
    if (!small || !big) return [];
    const growth = (key: 'seconds' | 'peakMegabytes'): string =>
      `${(big[key] / small[key]).toFixed(1)}×`;
    const cells = [
      name,
      `${big.megabytes.toFixed(1)} MB`,
      `${big.seconds.toFixed(1)} s`,
      `${big.peakMegabytes.toFixed(0)} MB`,
      growth('seconds'),
      growth('peakMegabytes'),
    ];
    return `| ${cells.join(' | ')} |`;
  });
  if (rows.length === 0) return 'GDAL’s `ogr2ogr` was not found.';
  return [
    '| Format | Input | Time | Peak memory | Growth in time | Growth in memory |',
    '| --- | --: | --: | --: | --: | --: |',
    ...rows,
  ].join('\n');
}
