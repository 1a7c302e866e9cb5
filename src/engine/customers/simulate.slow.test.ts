import { expect, test } from 'vitest';
import { range } from '../../../test/support/customers';
import { said } from '../../../test/support/words';
import { describeTrait } from '../../words/traits';
import { buildCustomers } from './build';
import { CustomerModel } from './model';
import { simulateCustomers } from './simulate';

const CATEGORIES = ['University', 'Bar', 'Pharmacy', 'School', 'Kindergarten'];
const places = range(0, 200).map((index) => ({
  category: CATEGORIES[index % 5],
  x: index % 20,
  y: Math.floor(index / 20),
}));
const model = new CustomerModel(buildCustomers(simulateCustomers(places, 1), {}).customers);
const ofKind = (category) => range(0, 200).filter((index) => places[index].category === category);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

test('a seed always gives the same customers, and they are called simulated', () => {
  const ages = (seed) => simulateCustomers(places, seed).profiles[1].values.join();
  expect(ages(1)).toBe(ages(1));
  expect(ages(2)).not.toBe(ages(1));
  expect(said({ code: 'split-half', trust: model.trust })).toContain('simulated');
  expect(model.describe(0, [], 'groups').simulated).toBe(true);
});

test.each([
  ['University', 'mostly students'],
  ['School', 'mostly parents'],
  ['Pharmacy', 'mostly retired people'],
])('the largest group at most places of the kind %s is %s', (category, text) => {
  const has = (index) =>
    model
      .describe(index, [], 'groups')
      .groups[0].traits.some((trait) => describeTrait(trait).text === text);
  expect(mean(ofKind(category).map((index) => Number(has(index))))).toBeGreaterThan(0.5);
});

test.each(['groups', 'average'])(
  'under %s, schools are more like kindergartens than bars',
  (similarity) => {
    const likeness = (category) =>
      mean(ofKind(category).map((index) => model.likeness(ofKind('School'), index, similarity)));
    expect(likeness('Kindergarten')).toBeGreaterThan(1.2 * likeness('Bar'));
  },
);

test('places of one kind are more alike within a neighbourhood', () => {
  const street = range(0, 400).map((x) => ({ category: 'Supermarket', x, y: 0 }));
  const shops = new CustomerModel(buildCustomers(simulateCustomers(street, 1), {}).customers);
  const apart = (gap) =>
    mean(range(0, 200).map((index) => shops.likeness([index], index + gap, 'average')));
  expect(apart(1)).toBeGreaterThan(1.2 * apart(200));
});
