import { expect, it } from 'vitest';
import {
  closeWorldsAfterAll,
  fetchFrom,
  requestFor,
  smallWorld,
  WITHOUT_PAUSES,
} from '../../../../test/support/fetching';
import { csv, fileOf } from '../../../../test/support/tables';
import { said } from '../../../../test/support/words';
import { decodeCity, encodeCity } from '../../../engine/city/format';
import { CustomerModel } from '../../../engine/customers/model';
import { Planner } from '../../../engine/plan/planner';
import { residentsOf } from '../../../engine/residents/estimate';
import { parseScenario } from '../../../engine/scenario/scenario';
import { buildFromFiles } from '../build';
import { updateTown } from './update-town';

closeWorldsAfterAll();
const table = (rows) => ({ file: fileOf('own.csv', csv(rows)) });

async function update(world, city) {
  const built = await updateTown(
    decodeCity(encodeCity(city)),
    requestFor(world),
    undefined,
    WITHOUT_PAUSES,
  );
  return { ...built, city: decodeCity(encodeCity(built.city)) };
}

it('brings the new release, and keeps the name, the scenarios and all that the user added', async () => {
  const world = await smallWorld();
  const { x, y } = world.centre;
  const fetched = (await fetchFrom(world)).city;
  const shops = world.rows.place.filter(({ trade }) => trade).map(({ id }) => id);
  const visits = shops
    .slice(0, 30)
    .flatMap((id, at) => Array.from({ length: 6 + at }, (_, n) => [`u${at + n}`, id]));
  const { city: old } = await buildFromFiles({
    city: fetched,
    name: 'Home',
    credits: ['Our survey'],
    maxJoinDistance: 5000,
    places: [
      table([
        ['id', 'name', 'lon', 'lat'],
        ['ours', 'Ours', `${x}`, `${y}`],
        ['farm', 'Farm', `${x - 0.03}`, `${y}`],
      ]),
    ],
    residents: table([
      ['lon', 'lat', 'population', 'jobs'],
      [`${x}`, `${y}`, '70', '9'],
    ]),
    checkins: table([['user', 'place'], ...visits]),
    profiles: table([
      ['user', 'age'],
      ...Array.from({ length: 70 }, (_, n) => [`u${n}`, `${18 + n}`]),
    ]),
  });
  const { gone, added, renumbered } = world.publish().changes;
  world.requests.length = 0;
  const { city, report } = await update(world, old);

  expect(city.meta).toMatchObject({
    id: old.meta.id,
    name: 'Home',
    dataDate: 'January 2027',
    credits: old.meta.credits,
  });
  expect(said(report.notices[0])).toContain(`${added.length} places came, and ${gone.length} went`);
  expect(city.places.filter((place) => !place.fetched).map(({ id }) => id)).toEqual([
    'ours',
    'farm',
  ]);
  expect(residentsOf(city)).toMatchObject({ total: 70, estimated: false });
  expect(city.residents.columns).toMatchObject([{ name: 'jobs', values: Float32Array.of(9) }]);
  expect(world.requests.filter(({ host }) => host === 'grid')).toEqual([]);

  const customersOf = (town, id) =>
    new CustomerModel(town.customers).describe(
      town.places.findIndex((place) => place.id === id),
      [],
      'groups',
    );
  expect(customersOf(city, renumbered[1].id)).toEqual(customersOf(old, renumbered[1].formerId));
  expect(customersOf(city, shops[25])).toEqual(customersOf(old, shops[25]));
  expect(customersOf(city, shops[25])).not.toEqual(customersOf(city, shops[26]));

  const scenario = parseScenario({
    version: 3,
    positive: ['ours', gone[0].id, renumbered[0].formerId],
  });
  const tagged = (town) => new Planner(town).solve(scenario).solution.places.map(({ id }) => id);
  expect(tagged(city)).toEqual(['ours', renumbered[0].id]);
  // A place may change its id once more.
  const again = world.publish({ release: '2027-02-17.0' }).changes.renumbered[0];
  expect(tagged((await update(world, city)).city)).toEqual(['ours', again.id]);
});

it('changes nothing where the release is the same', async () => {
  const world = await smallWorld();
  const { city } = await fetchFrom(world);
  expect((await update(world, city)).city).toEqual(decodeCity(encodeCity(city)));
});

it('loses nothing to an outage: it keeps the residents, and stops for a layer', async () => {
  const world = await smallWorld();
  const { city: old } = await fetchFrom(world);
  world.intercept = ({ host }) => host === 'grid' && 'busy';
  const { city, report } = await update(world, old);
  expect([report.residents, city.meta.credits]).toMatchObject([
    { modelled: true, people: Math.round(residentsOf(old).total) },
    old.meta.credits,
  ]);
  world.intercept = ({ path }) => path.includes('type=address') && 'busy';
  await expect(update(world, old)).rejects.toRefuse('has an outage');
});

it('does not bring back a mapped store that a table of stores took over', async () => {
  const world = await smallWorld();
  const fetched = (await fetchFrom(world)).city;
  const { id, name, category, x, y } = fetched.places.find(
    (place) => place.category === 'Pharmacy',
  );
  const stores = table([
    ['id', 'name', 'category', 'lon', 'lat'],
    ['s1', name, category, `${x}`, `${y}`],
  ]);
  const { city: old } = await buildFromFiles({
    city: fetched,
    places: [{ ...stores, tag: 'mine' }],
  });
  const { city } = await update(world, old);
  expect(city.places.map((place) => place.id)).toEqual(old.places.map((place) => place.id));
  expect(city.meta.retired).toContainEqual({ id, now: 's1' });
});
