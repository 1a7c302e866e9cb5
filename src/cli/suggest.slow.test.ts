import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { fixturePath } from '../../test/support/fixtures';
import { shopTown } from '../../test/support/shop-town';
import { encodeCity } from '../engine/city/format';

const folder = mkdtempSync(join(tmpdir(), 'bestcorner-'));
const [city, scenario] = ['town.city', 'trade.json'].map((name) => join(folder, name));
const command = (...args) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'src/cli/main.ts', ...args], {
    encoding: 'utf8',
  });

beforeAll(() => writeFileSync(city, encodeCity(shopTown())));
afterAll(() => rmSync(folder, { recursive: true }));

it('prints the same scenario for a trade in any language, which solve takes as it is', () => {
  const { status, stdout, stderr } = command('suggest', city, '--trade', 'APOTHEKE');
  expect([status, stderr]).toEqual([0, expect.stringContaining('Learned from the 40 pharmacies')]);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 3,
    trade: 'Pharmacy',
    rules: { shopfronts: true, shoppingStreets: true, rivalGap: 100 },
  });
  expect(command('suggest', city, '--trade', 'pharmacy').stdout).toBe(stdout);
  writeFileSync(scenario, stdout);
  expect(JSON.parse(command('solve', city, scenario, '--json').stdout)).toMatchObject({
    status: 'solved',
    warnings: [],
  });
});

it('names the goal that suits, and solve places several stores for it alike on every run', () => {
  const { stdout, stderr } = command('suggest', city, '--trade', 'pharmacy', '--goal', 'market');
  expect(stderr).not.toContain('Try --goal');
  expect(command('suggest', city, '--trade', 'pharmacy').stderr).toContain('Try --goal market.');
  writeFileSync(
    scenario,
    JSON.stringify({ ...JSON.parse(stdout), stores: 3, population: 50_000, reach: 400 }),
  );
  const [first, second] = [1, 2].map(() => ({
    ...JSON.parse(command('solve', city, scenario, '--json').stdout),
    stats: null,
  }));
  expect(second).toEqual(first);
  expect(first.sites).toHaveLength(3);
  expect(first.people.kind).toBe('scaled');
  expect(first.people.gain).toBeCloseTo(-first.score, 6);
  expect(first.warnings).toContainEqual(
    expect.stringContaining('a rough estimate from the map, scaled to 50,000 people.'),
  );
  expect(command('solve', city, scenario).stdout).toMatch(
    /^3 new stores.*\nTogether they win roughly [\d,]+ people.*\nWithin [\d.]+% of the best possible for the estimated residents\./,
  );
});

it('gives a scenario in minutes, and refuses one that the city cannot support', () => {
  const released = fixturePath('madeupton-v1.city');
  const { stdout, stderr } = command(
    'suggest',
    released,
    '--trade',
    'cinema',
    '--goal',
    'cover',
    '--travel',
    'walk',
  );
  expect(JSON.parse(stdout)).toMatchObject({ travel: 'walk', reach: 5 });
  expect(stderr).toContain('Cinemas are often driven to. Try --travel drive.');
  writeFileSync(scenario, stdout);
  expect(command('solve', released, scenario).stdout).toMatch(/within 5 min on foot.*4\.8 km\/h/s);
  writeFileSync(scenario, JSON.stringify({ ...JSON.parse(stdout), city: undefined }));
  expect(command('solve', city, scenario)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no minutes on foot or by car: its roads are on a plane'),
  });
});

it('says that it leans on the bundled cities for a trade that the town lacks', () => {
  const { status, stdout, stderr } = command('suggest', city, '--trade', 'carnicería');
  expect([status, JSON.parse(stdout).trade]).toEqual([0, 'Butcher']);
  expect(stderr).toMatch(/^Warning: The map has no butcher here, so this leans on what Montevideo/);
});

it('refuses an unknown trade, and offers the nearest names', () => {
  expect(command('suggest', city, '--trade', 'pharmcy')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(
      /^Error: No trade is called "pharmcy". The nearest name.* Pharmacy[.,]/,
    ),
  });
});
