import { expect, it } from 'vitest';
import { parseScenario } from '../../engine/scenario/scenario';
import { checkTown } from './town';

const KREMS = [15.55, 48.38, 15.68, 48.44];
const cityAt = (box, name = 'krems', geographic = true) => ({
  meta: { id: 'city-new', name },
  network: { geographic, box },
  places: [{ id: 'n123456' }, { id: 'p1' }],
});
const check = (settings, city = cityAt(KREMS)) =>
  checkTown('s.json', parseScenario({ version: 3, ...settings }), city);
const madeFor = (name, box) => ({ city: { id: 'city-old', name, box } });
const premisesAt = (x, y) => ({ shortlist: [{ id: 'a', name: '', x, y }] });
const MONTEVIDEO = { city: { id: 'montevideo', name: 'Montevideo' } };

it.each([
  ['its id', { city: { id: 'city-new', name: 'Renamed' } }],
  ['a box that has moved a little', madeFor('Other name', [15.56, 48.37, 15.7, 48.43])],
  ['the box of its old town', madeFor('Altstadt', [15.59, 48.405, 15.61, 48.415])],
  ['an id from OpenStreetMap', { ...madeFor('Other name'), positive: ['n123456'] }],
  ['a position', { ...madeFor('Other name'), ...premisesAt(15.6, 48.41) }],
  ['its name', madeFor('Krems 2019')],
  ['no city at all', {}],
  ['no city, its ids and far premises', { positive: ['p1'], ...premisesAt(0, 0) }],
])('takes a scenario with %s', (_, settings) => {
  expect(() => check(settings)).not.toThrow();
});

it('takes a bundled city’s scenario on a newer map of that town', () => {
  expect(() => check(MONTEVIDEO, cityAt([-56.3, -34.94, -56, -34.8], 'map'))).not.toThrow();
});

it.each([
  ['a bundled city’s id', MONTEVIDEO],
  ['the same name and a far box', madeFor('krems', [10, 53, 10.1, 53.1])],
  ['the box of the next town', madeFor('Langenlois', [15.65, 48.43, 15.75, 48.5])],
  ['the same name and far premises', { ...madeFor('krems'), ...premisesAt(10, 53) }],
])('refuses a scenario with %s', (_, settings) => {
  expect(() => check(settings)).toRefuse(/^s.json was made for .* lies elsewhere than "krems"/);
});

it('refuses a scenario that names no city and lies far away', () => {
  expect(() => check(premisesAt(10, 53))).toRefuse('none of its positions is in "krems"');
});

it('refuses a scenario from the globe on a plane', () => {
  expect(() => check(madeFor('krems', KREMS), cityAt(KREMS, 'krems', false))).toRefuse('elsewhere');
});

it.each([
  ['another name', madeFor('Princeton'), 'krems'],
  ['ids that any town may have', { ...madeFor('Princeton'), positive: ['p1'] }, 'krems'],
  ['a name that any town may have', madeFor('map'), 'map'],
])('does not guess from %s', (_, settings, name) => {
  expect(() => check(settings, cityAt(KREMS, name))).toRefuse('nothing in it shows');
});
