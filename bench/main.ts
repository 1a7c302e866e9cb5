// Usage: npm run bench [-- [--write] PART...]. With --write, the tables go into docs/performance.md.
import { chromium, type Browser } from '@playwright/test';
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import playwright from '../playwright.config';
import { serve } from '../src/cli/serve';
import type { City } from '../src/engine/city/types';
import { hasShared } from '../test/support/shared';
import { measureDrags } from './browser/drag';
import { measureFirstLoad } from './browser/first-load';
import { measureInPage } from './browser/in-page';
import { measureInWorker } from './browser/in-worker';
import { loadTown } from './experiments/minutes';
import { publish, table } from './experiments/report/page';
import { benchmarkImports, benchmarkLimits } from './import';
import { benchmarkFetch } from './import/fetch';
import { benchmarkFormats } from './import/formats';
import { measureSearch } from './search/cases';
import { benchmarkChain } from './search/chain';
import { benchmarkGoals } from './search/goals';
import { benchmarkMedians } from './search/medians';
import { measureMemory } from './search/memory';
import { loadNetwork, type NetworkName } from './search/networks';
import { drawQueries } from './search/queries';
import { drawWithReach, editRows, growthRows, reachRows, tradeRows } from './search/reach';
import { digest, figure, rowsTable, withSpread } from './search/tables';
import { measureTargets, measureVariations, type Row } from './search/targets';
import { TRAVEL_COLUMNS, travelRows } from './search/travel';
import { QUERIES } from './search/trial';

const TOWNS = { 'Las Palmas': 'las-palmas', Helsinki: 'helsinki' };

const loaded = new Map<NetworkName, City>();

/** Leaves out the networks whose data is not here. */
async function onEach<T>(
  names: NetworkName[],
  measure: (name: NetworkName, city: City) => T[],
): Promise<T[]> {
  const results: T[] = [];
  for (const name of names) {
    if (name !== 'Montevideo' && !hasShared(name)) continue;
    if (!loaded.has(name)) loaded.set(name, await loadNetwork(name));
    results.push(...measure(name, loaded.get(name)!));
  }
  return results;
}

async function inBrowser(measure: (browser: Browser) => Promise<string>): Promise<string> {
  const browser = await chromium.launch(playwright.use!.launchOptions);
  try {
    return await measure(browser);
  } finally {
    await browser.close();
  }
}

async function inApp(measure: (browser: Browser, url: string) => Promise<string>): Promise<string> {
  const server = await serve({ port: 0 });
  return inBrowser((browser) => measure(browser, server.url)).finally(server.close);
}

async function workerDigest(browser: Browser): Promise<string> {
  const rows = await measureInWorker(browser);
  console.log(`${rowsTable(rows)}\n`);
  return `${digest(rows)}\n\nChromium ${browser.version()}, drawing in software.`;
}

function sizeRow(name: NetworkName, city: City): Row[] {
  const label = `${name}, ${city.network.edgeLength.length.toLocaleString('en')} edges`;
  return [{ label, ...measureSearch(city, { places: 200, positiveShare: 0.8 }) }];
}

function memoryRows(name: NetworkName, city: City): string[][] {
  const row = (what: string, queries: Parameters<typeof measureMemory>[0]): string[] => [
    `${name}, ${what}`,
    `${figure(measureMemory(queries))} MB`,
  ];
  return [
    ...(name === 'New York' ? [0.8, 0.5] : []).map((positiveShare) =>
      row(
        `1,000 places, ${100 * positiveShare}% positive`,
        drawQueries(city, { queries: QUERIES, places: 1000, positiveShare }),
      ),
    ),
    row('100,000 places at 1 km', drawWithReach(city, 100_000, 1000, 5)),
  ];
}

function describeGrowth(rows: Row[]): string {
  const growth = rows.slice(1).map(({ ms }, at) => figure(ms.median / rows[at].ms.median));
  const { ms, ratio } = rows.at(-1)!;
  return `With a reach of 1 km in Montevideo, 100,000 places take ${withSpread(ms)} ms, with a ratio of ${withSpread(ratio)}. Going from 1,000 places to 10,000, and then to 100,000, the search took ${growth.join(' and ')} times as long. The target for each step is at most 12.`;
}

const onMontevideo = (measure: (city: City) => Row[]): Promise<Row[]> =>
  onEach(['Montevideo'], (_, city) => measure(city));

async function travelTable(): Promise<string> {
  const rows = await onEach(['Montevideo'], travelRows);
  for (const [name, file] of hasShared('real towns') ? Object.entries(TOWNS) : [])
    rows.push(...travelRows(name, await loadTown(file)));
  return table(TRAVEL_COLUMNS, rows);
}

const PARTS: Record<string, () => Promise<string>> = {
  machine: async () =>
    `${cpus()[0].model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}.`,
  targets: async () => rowsTable(await onEach(['Montevideo', 'Maine', 'New York'], measureTargets)),
  others: async () =>
    table(
      ['Search, with the tint', 'Memory (target: 256 MB)'],
      await onEach(['Montevideo', 'New York'], memoryRows),
    ),
  settings: async () => rowsTable(await onMontevideo(measureVariations)),
  networks: async () => rowsTable(await onEach(['California', 'Oldenburg'], sizeRow)),
  reach: async () => rowsTable(await onEach(['Montevideo', 'New York'], reachRows)),
  trades: async () => rowsTable(await onMontevideo(tradeRows)),
  edits: async () => rowsTable(await onMontevideo(editRows)),
  growth: async () => describeGrowth(await onMontevideo(growthRows)),
  goals: async () => (await onEach(['Montevideo'], (_, city) => [benchmarkGoals(city)])).join(),
  chain: async () => (await onEach(['Montevideo'], (_, city) => [benchmarkChain(city)])).join(),
  travel: travelTable,
  medians: async () => (hasShared('OR-Library') ? benchmarkMedians() : ''),
  worker: () => inBrowser(workerDigest),
  page: () => inApp(measureInPage),
  drags: () => inApp(measureDrags),
  load: () => inApp(measureFirstLoad),
  imports: async () => benchmarkImports(),
  fetch: benchmarkFetch,
  formats: async () => benchmarkFormats(),
  limits: async () => benchmarkLimits(),
};

const { values, positionals } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !(name in PARTS));
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
for (const [name, measure] of Object.entries(PARTS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  console.log(`\n## ${name}\n`);
  const block = await measure();
  console.log(block);
  if (values.write) await publish({ blocks: { [name]: block }, charts: {} }, 'performance.md');
}
