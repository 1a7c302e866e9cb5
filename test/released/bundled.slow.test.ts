// Links in the wild name the bundled cities and their places by id.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLink } from '../../src/app/features/share/link';
import { readCityIndex } from '../../src/cli/city-index';
import { decodeCity } from '../../src/engine/city/format';
import { Planner } from '../../src/engine/plan/planner';
import { parseScenario } from '../../src/engine/scenario/scenario';
import { fixtureText, packedLink } from '../support/fixtures';

function openBundled(id) {
  const { file } = readCityIndex('public/cities').find((city) => city.id === id);
  return decodeCity(readFileSync(`public/cities/${file}`));
}

test.each(Object.entries(JSON.parse(fixtureText('bundled-ids-v1.json')).places))(
  '%s opens a scenario that names every place that it had',
  (id, list) => {
    const ids = list.split(' ');
    const city = openBundled(id);
    const { places } = new Planner(city).solve(
      parseScenario({ version: 1, positive: ids, reach: 100 }),
    ).solution;
    expect(city.meta.id).toBe(id);
    expect(places.map((place) => place.id)).toEqual(ids);
  },
);

test('a link of version 1 with two scenarios opens both, with the scores that its sender saw', async () => {
  const { city, scenarios, scores, view } = await readLink(packedLink('two-scenarios-v1.link.txt'));
  expect(
    scenarios.map(({ name, positive, negative, reach }) => [
      name,
      positive.length,
      negative.length,
      reach,
    ]),
  ).toEqual([
    ['A burger restaurant', 64, 13, undefined],
    ['A neighbourhood bakery', 66, 32, 600],
  ]);
  expect(view).toEqual({ center: [-56.165, -34.9], zoom: 13, size: [600, 420] });
  const planner = new Planner(openBundled(city.id));
  expect(scenarios.map((scenario) => planner.solve(scenario).solution.sites[0].score)).toEqual(
    scores.map((score) => expect.closeTo(score, 3)),
  );
});
