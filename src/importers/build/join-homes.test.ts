import { expect, it } from 'vitest';
import { buildTown, csv, fileOf, simulatedCustomers } from '../../../test/support/tables';
import { encodeCity } from '../../engine/city/format';
import { straightDistance } from '../../engine/network/geometry';
import { Planner } from '../../engine/plan/planner';
import { newScenario } from '../../engine/trades/advice';

const list = (rows, more, name = 'list.csv') => ({ file: fileOf(name, csv(rows)), ...more });
const rows = simulatedCustomers(60);
const total = ({ positive }) => positive.reduce((sum, { influence }) => sum + influence, 0);

it.each([undefined, 'positive'])('keeps nothing of a person, with the tag %s', async (tag) => {
  const lost = [
    ['Far Madeup', 'far@example.org', '-34.52874', '-58.38'],
    ['Lost Madeup', 'lost@example.org', '', ''],
  ];
  const { city, scenario, report } = await buildTown({
    places: [list([...rows, ...lost], { tag })],
  });
  expect(encodeCity(city)).toEqual(encodeCity((await buildTown({})).city));
  expect(JSON.stringify([scenario, report])).not.toMatch(/Madeup|example\.org/);
  expect(report.tables[0]).toMatchObject({ rows: 62, used: 60 });
  expect(total(scenario)).toBe(60);
  for (const { x, y } of scenario.ownPlaces) {
    const away = rows.slice(1).map(([, , lat, lon]) => straightDistance(true, x, y, +lon, +lat));
    expect(Math.min(...away)).toBeGreaterThan(24);
  }
});

it('leads to about the site that the homes themselves would', async () => {
  const [pooled, exact] = await Promise.all(
    [true, false].map(async (people) => {
      const built = await buildTown({ places: [list(rows, { tag: 'positive', people })] });
      return new Planner(built.city).solve(built.scenario).solution.sites[0];
    }),
  );
  expect(straightDistance(true, pooled.x, pooled.y, exact.x, exact.y)).toBeLessThan(250);
});

it('adds up a count, and counts a list that is given twice once', async () => {
  const orders = rows.map((cells, index) => [...cells, index === 0 ? 'orders' : '3']);
  const { scenario } = await buildTown({ places: [list(orders), list(orders, {}, 'copy.csv')] });
  expect(total(scenario)).toBe(180);
});

it('keeps the pools of two lists of one name apart, where one is negative', async () => {
  const { scenario } = await buildTown({ places: [list(rows), list(rows, { tag: 'negative' })] });
  expect(new Set(scenario.ownPlaces.map(({ id }) => id)).size).toBe(scenario.ownPlaces.length);
});

it('refuses too few homes to hide one among', async () => {
  await expect(buildTown({ places: [list(simulatedCustomers(4))] })).rejects.toRefuse(
    /^list.csv .* fewer than 5 different homes.*--no-people/,
  );
});

it('gives a tagged list the rules of a new scenario, and a rival’s count as its size', async () => {
  const rivals = [
    ['id', 'count', 'lat', 'lon'],
    ['r', '30', '-34.6', '-58.38'],
  ];
  const { city, scenario } = await buildTown({ places: [list(rivals, { tag: 'negative' })] });
  expect(scenario.negative).toEqual([{ id: 'r', influence: 30, size: 30 }]);
  expect(scenario.rules).toEqual(newScenario(city).rules);
  expect(scenario.city.box).toBeDefined();
});
