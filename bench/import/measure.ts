// Runs one import in a process of its own, so that its peak memory is its alone.
// Usage: measure.ts --roads FILE [--places FILE] [--checkins FILE]
import { parseArgs } from 'node:util';
import { openFile } from '../../src/cli/files';
import { encodeCity } from '../../src/engine/city/format';
import { buildFromFiles } from '../../src/importers/build/build';

export interface Measurement {
  seconds: number;
  /** The process's peak resident memory, above what it held before it read anything. */
  peakMegabytes: number;
  cityMegabytes: number;
  places: number;
  checkins: number;
}

const text = { type: 'string' } as const;
const { values } = parseArgs({ options: { roads: text, places: text, checkins: text } });
const [roads, places, checkins] = await Promise.all(
  [values.roads, values.places, values.checkins].map((name) => (name ? openFile(name) : undefined)),
);
const idle = process.memoryUsage.rss();
const start = performance.now();
const { city, report } = await buildFromFiles({
  roads: { file: roads! },
  places: places && [{ file: places }],
  checkins: checkins && { file: checkins },
});
const bytes = encodeCity(city).length;

const measurement: Measurement = {
  seconds: (performance.now() - start) / 1000,
  peakMegabytes: (process.resourceUsage().maxRSS * 1024 - idle) / 1e6,
  cityMegabytes: bytes / 1e6,
  places: city.places.length,
  checkins: report.checkins?.atPlaces ?? 0,
};
console.log(JSON.stringify(measurement));
