// Gives each format one more version than it has, to show that every way in follows its chain.
import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { expect, test, vi } from 'vitest';
import { readLink } from '../../src/app/features/share/link';
import { openDatabase } from '../../src/app/shared/storage/database';
import { ScenarioLedger } from '../../src/app/shared/storage/ScenarioLedger';
import { STORE_MIGRATIONS } from '../../src/app/shared/storage/storeMigrations';
import { decodeCity, encodeCity } from '../../src/engine/city/format';
import { parseScenario } from '../../src/engine/scenario/scenario';
import { readScenario } from '../../src/importers/scenario/read-scenario';
import { EVERY_SETTING_V1 } from '../support/every-setting';
import { fixture, packedLink } from '../support/fixtures';

vi.mock('../../src/engine/scenario/migrations', async (real) => ({
  ...(await real()),
  SCENARIO_MIGRATIONS: [
    ...(await real()).SCENARIO_MIGRATIONS,
    (old) => ({ ...old, name: `${old.name}+` }),
  ],
}));
vi.mock('../../src/engine/city/migrations', async (real) => ({
  CITY_MIGRATIONS: [
    ...(await real()).CITY_MIGRATIONS,
    (old) => ({ ...old, meta: { ...old.meta, name: `${old.meta.name}+` } }),
  ],
}));
vi.mock('../../src/app/features/share/linkMigrations', async (real) => ({
  LINK_MIGRATIONS: [...(await real()).LINK_MIGRATIONS, (old) => ({ ...old, siteRank: 7 })],
}));

const names = (scenarios) => scenarios.map(({ name }) => name);
const migratedName = `${EVERY_SETTING_V1.name}+`;

test('a scenario file is migrated, once', async () => {
  const scenario = await readScenario(
    new File([fixture('every-setting-v1.scenario.json')], 's.json'),
  );
  expect(names([scenario, parseScenario(scenario)])).toEqual([migratedName, migratedName]);
});

test('a city and its examples are migrated, once', () => {
  const city = decodeCity(fixture('exampleton-v1.city'));
  for (const { meta } of [city, decodeCity(encodeCity(city))]) {
    expect(names([meta, ...meta.examples])).toEqual(['Exampleton+', 'Burger bar+', 'Kiosk+']);
  }
});

test('a link and both of its scenarios are migrated', async () => {
  const { scenarios, siteRank } = await readLink(packedLink('two-scenarios-v1.link.txt'));
  expect(names(scenarios)).toEqual(['A burger restaurant+', 'A neighbourhood bakery+']);
  expect(siteRank).toBe(7);
});

test('a browser store and its scenarios are migrated, and a step that fails loses nothing', async () => {
  const old = await openDB('bestcorner', 1, { upgrade: (empty) => STORE_MIGRATIONS[0](empty) });
  await old.put('scenarios', {
    id: 'a',
    cityId: 'town',
    order: 1,
    revision: 'r',
    scenario: EVERY_SETTING_V1,
  });
  old.close();

  STORE_MIGRATIONS.push(async (_, upgrade) => {
    await upgrade.objectStore('scenarios').clear();
    throw new Error('A step that fails');
  });
  await expect(openDatabase()).rejects.toMatchObject({ name: 'AbortError' });
  STORE_MIGRATIONS.splice(-1, 1, (database) => database.createObjectStore('next'));
  expect([...(await openDatabase()).objectStoreNames]).toContain('next');

  const ledger = new ScenarioLedger('town');
  const { scenarios } = ledger.accept(await ledger.fetch());
  expect(scenarios).toMatchObject([{ id: 'a', scenario: { name: migratedName } }]);
});
