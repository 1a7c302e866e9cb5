import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Planner } from '../src/engine/plan/planner';
import { parseScenario } from '../src/engine/scenario/scenario';
import { cityFrom } from './support/trips';

test.each([
  ['barrier-nodes', 15],
  ['conditional-access', 2.88],
  ['zone-speed', 1.56],
  ['main-entrance', 2.5],
])('the trip in %s takes %s minutes', async (name, minutes) => {
  const [map, scenario] = ['t.osm', 's.json'].map((file) =>
    readFileSync(new URL(`fixtures/faults/${name}/${file}`, import.meta.url), 'utf8'),
  );
  const plan = new Planner(await cityFrom(map)).solve(parseScenario(JSON.parse(scenario)));
  expect(Math.abs(plan.solution.score)).toBeCloseTo(minutes, 3);
});

test('a town with a gate has the id by which stored scenarios know it', async () => {
  const map = readFileSync(new URL('fixtures/faults/barrier-nodes/t.osm', import.meta.url), 'utf8');
  expect((await cityFrom(map)).meta.id).toBe('city-eu5h5gfonngn');
});
