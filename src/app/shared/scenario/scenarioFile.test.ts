import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EVERY_SETTING, FIXTURE_FILE } from '../../../../test/support/every-setting';
import { readScenario } from '../../../importers/scenario/read-scenario';
import { writeScenario } from './scenarioFile';

async function read(text) {
  const notices = [];
  const scenario = await readScenario(new File([text], 'a.json'), (notice) => notices.push(notice));
  expect(notices).toEqual([]);
  return scenario;
}

test('a scenario file of version 1 opens with every setting', async () => {
  expect(await read(readFileSync(FIXTURE_FILE))).toMatchObject(EVERY_SETTING);
});

test('a saved scenario reads back whole, and names its city and its sources', async () => {
  const meta = { id: 'town', name: 'Town', credits: ['© Mappers'], dataDate: 'May 2020' };
  const scenario = { ...EVERY_SETTING, name: '"Quoted"\n\\', reach: undefined, credits: ['Old'] };
  const network = { geographic: true, box: [10, 50, 10.123456, 50.1] };
  const city = { meta, network, customers: { simulated: true } };
  expect(await read(writeScenario(scenario, city))).toEqual({
    ...scenario,
    city: { id: 'town', name: 'Town', box: [10, 50, 10.1235, 50.1] },
    credits: ['© Mappers', 'Map data from May 2020', 'Customers are simulated'],
  });
});
