import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatCount } from '../../src/words/grammar';
import type { Measurement } from './measure';
import { writeCheckins } from './synthetic-checkins';
import { type TownSize, writeTown } from './synthetic-town';

type Size = TownSize & { checkins: number };
type Result = Measurement & { size: Size; inputMegabytes: number };

/** A town like Las Palmas, and a year of a chain's till on a small street plan. */
const USUAL: Record<string, Size> = {
  Roads: { roadVertices: 100_000, places: 5000, buildings: 20_000, checkins: 0 },
  'Check-ins': { roadVertices: 2000, places: 2000, buildings: 0, checkins: 100_000 },
};

/** All that we promise to take, at once. The buildings bring the extract to 200 MB. */
const PROMISED: Size = { roadVertices: 1e6, places: 100_000, buildings: 7_800_000, checkins: 5e6 };

const HEADING = [
  '| Import | Road vertices | Places | Check-ins | Input | Time | Peak memory | City file |',
  '| --- | --: | --: | --: | --: | --: | --: | --: |',
];

function measure(size: Size): Result {
  const folder = mkdtempSync(join(tmpdir(), 'bestcorner-bench-'));
  try {
    const files = [join(folder, 'town.osm.pbf')];
    writeTown(files[0], size);
    if (size.checkins > 0) {
      files.push(join(folder, 'checkins.csv'));
      writeCheckins(files[1], size.checkins, size.places);
    }
    const script = fileURLToPath(new URL('measure.ts', import.meta.url));
    const flags = files.flatMap((file, at) => [['--roads', '--checkins'][at], file]);
    const output = execFileSync(process.execPath, ['--import', 'tsx', script, ...flags]);
    const measured: Measurement = JSON.parse(output.toString());
    if (measured.places !== size.places || measured.checkins !== size.checkins) {
      throw new Error(`The import lost some of its input: ${output}`);
    }
    const bytes = files.reduce((sum, file) => sum + statSync(file).size, 0);
    return { ...measured, size, inputMegabytes: bytes / 1e6 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function row(name: string, { size, ...result }: Result): string {
  const cells = [
    name,
    ...[size.roadVertices, size.places, size.checkins].map(formatCount),
    `${result.inputMegabytes.toFixed(1)} MB`,
    `${result.seconds.toFixed(1)} s`,
    `${formatCount(Math.round(result.peakMegabytes))} MB`,
    `${result.cityMegabytes.toFixed(1)} MB`,
  ];
  return `| ${cells.join(' | ')} |`;
}

function growth(usual: Result, large: Result): string {
  const ratios = (['inputMegabytes', 'seconds', 'peakMegabytes', 'cityMegabytes'] as const).map(
    (key) => `${(large[key] / usual[key]).toFixed(1)}×`,
  );
  return `| Growth | | | | ${ratios.join(' | ')} |`;
}

/** What it costs to go from generated files to a saved city, as a Markdown table. */
export function benchmarkImports(): string {
  const rows = Object.entries(USUAL).flatMap(([name, size]) => {
    const tenfold = Object.entries(size).map(([key, count]) => [key, count * 10]);
    const [usual, large] = [size, Object.fromEntries(tenfold)].map(measure);
    return [row(name, usual), row(`${name} × 10`, large), growth(usual, large)];
  });
  return [...HEADING, ...rows].join('\n');
}

export function benchmarkLimits(): string {
  return [...HEADING, row('All at once', measure(PROMISED))].join('\n');
}
