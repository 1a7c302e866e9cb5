import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { simulatedChain, withPlantedSales } from '../../test/support/chains';
import { runCommand } from '../../test/support/command';
import { hasShared, sharedPath } from '../../test/support/shared';
import { encodeCity } from '../engine/city/format';
import { withRetired } from '../engine/city/retired';

const folder = mkdtempSync(join(tmpdir(), 'bestcorner-'));
const [cityFile, scenarioFile] = ['town.city', 'chain.json'].map((name) => join(folder, name));
afterAll(() => rmSync(folder, { recursive: true }));

function commandOn(city, scenario, name, ...flags) {
  writeFileSync(scenarioFile, JSON.stringify(scenario));
  return runCommand([name, city, scenarioFile, ...flags]);
}
const printed = async (running) => JSON.parse((await running).stdout);

describe('a simulated chain', () => {
  const chain = simulatedChain(20);
  const sold = withPlantedSales(chain, { half: 250, elsewhere: 1, visitors: 0.6 }, 0.1);
  const scenario = { ...sold, mine: sold.mine.slice(0, 19), negative: [{ id: 'store 19' }] };
  writeFileSync(cityFile, encodeCity(withRetired(chain.city, [{ id: 'old', now: 'store 2' }])));
  const command = (...args) => commandOn(cityFile, ...args);

  test('has forecasts only once it is fitted, and solve closes the store that the review finds cheapest', async () => {
    const before = await printed(command(scenario, 'review', '--json'));
    expect([before.basis, before.stores.some(({ forecast }) => forecast)]).toEqual([
      'not-fitted',
      false,
    ]);
    expect(before.stores.at(-1)).toMatchObject({
      id: 'store 19',
      ours: false,
      ifClosed: null,
      sales: null,
    });

    const fitted = await printed(command(scenario, 'calibrate'));
    const ours = (await printed(command(fitted, 'review', '--json'))).stores.slice(0, 19);
    for (const { forecast } of ours) expect(forecast.low).toBeLessThan(forecast.high);
    const [cheapest] = ours.sort((a, b) => a.ifClosed - b.ifClosed);
    const closing = await printed(command({ ...fitted, stores: 0, close: 1 }, 'solve', '--json'));
    expect(closing).toMatchObject({
      status: 'solved',
      sites: [],
      closed: [cheapest.id],
      within: 0,
    });
    expect(closing.score).toBeCloseTo(cheapest.ifClosed, 6);

    const { stdout } = await command({ ...fitted, stores: 2, close: 1 }, 'solve');
    expect(stdout).toMatch(/^Close store \d+\.\n2 new stores/);
    expect(stdout).toMatch(
      /Forecast: [\d,]+ to [\d,]+ a year together, of which about [\d,]+ comes from our own stores\./,
    );
  });

  test('a typed spend is called an assumption, and is never printed as a forecast', async () => {
    const typed = { ...chain.scenario, spend: 12 };
    const [site] = (await printed(command(typed, 'solve', '--json'))).sites;
    expect(site.forecast).toBeNull();
    expect(site.assumedSales).toBeGreaterThan(-12 * site.score);
    expect((await command(typed, 'solve')).stdout).toContain('By your assumption: about');
  });

  test('too few sales are bad input that names the stores left out', async () => {
    const mine = scenario.mine
      .slice(0, 8)
      .map((store, at) => (at === 3 ? { ...store, sales: 0 } : store));
    expect(await command({ ...scenario, mine }, 'calibrate')).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/chain\.json: .*only 7 have.*the sales are 0: store 3\.\n$/),
    });
  });

  test('a what-if follows a store to its new id, and another goal gives way', async () => {
    const supposed = { ...scenario, goal: 'score', changes: [{ id: 'old', closed: true }] };
    const { whatIf, warnings } = await printed(command(supposed, 'review', '--json'));
    expect(whatIf.stores[0]).toMatchObject({ id: 'store 2', change: 'closed', after: 0 });
    expect(warnings[0]).toContain('"market"');
  });

  test('the fields of a chain need version 3', async () => {
    const { code, stderr } = await command(
      { version: 2, mine: [{ id: 'store 1', sales: 5 }] },
      'review',
    );
    expect([code, stderr]).toEqual([2, expect.stringContaining('mine[0].sales')]);
  });
});

test.runIf(hasShared('real chains'))(
  'the bike table and Manhattan’s tracts earn a forecast, and the bank’s table does not',
  async () => {
    const city = join(folder, 'manhattan.city');
    async function fit(table) {
      const files = {
        roads: 'manhattan/streets.geojson',
        checkins: 'manhattan/checkins-2012.tsv.gz',
        residents: 'residents/manhattan-tracts-2000.gpkg',
        places: `sales/${table}`,
      };
      const flags = Object.entries(files).flatMap(([role, file]) => [
        `--${role}`,
        sharedPath('data', file),
      ]);
      await runCommand([
        'build',
        ...flags,
        '--tag',
        'mine',
        '--scenario-out',
        scenarioFile,
        '--out',
        city,
      ]);
      return printed(runCommand(['calibrate', city, scenarioFile]));
    }
    const bikes = await fit('manhattan-bikes-2017.csv');
    expect(bikes.fit.earned).toBe(true);
    expect(bikes.fit.rankCorrelation).toBeGreaterThanOrEqual(0.62);
    expect(bikes.fit.error).toBeLessThanOrEqual(0.8 * bikes.fit.plainError);
    const [site] = (await printed(commandOn(city, bikes, 'solve', '--json'))).sites;
    expect(site.forecast.high).toBeGreaterThan(site.forecast.low);
    expect(site.profile.sub18).toBeGreaterThan(0);
    expect((await fit('manhattan-bank-2016.csv')).fit.earned).toBe(false);
  },
);
