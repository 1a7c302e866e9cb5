import { expect, test } from 'vitest';
import { numbers, range, repeat, words } from '../../../test/support/customers';
import { buildProfiles } from './profiles';
import { traitsOf } from './traits';
import { describeTrait } from '../../words/traits';

/** The traits of the first 20 of 40 users, in words. */
function traits(columns, traitRule = 'spread') {
  const profiles = buildProfiles(columns, 40);
  return traitsOf(profiles, range(0, 20), { traits: 4, traitRule }).map(
    ({ attribute, histogram }) => {
      const known = histogram.reduce((a, b) => a + b);
      return describeTrait({
        attribute: profiles.attributes[attribute],
        shares: histogram.map((people) => people / known),
      }).text;
    },
  );
}
const halves = (first, second) => [...repeat(first, 20), ...repeat(second, 20)];
const mostly = (usual, odd) => [...repeat(usual, 19), odd, ...repeat(odd, 19), usual];
const age = numbers(
  'age',
  range(0, 40).map((user) => (user < 20 ? 20 + 2 * user : 2 * user + 2)),
);

test("the paper's rule depends on which word is coded 1, and the spread rule does not", () => {
  const [men, women] = [
    words('gender', mostly('male', 'female')),
    words('gender', mostly('female', 'male')),
  ];
  expect(traits([age, men], 'variation')[0]).toBe('gender: mostly male');
  expect(traits([age, women], 'variation')[0]).toMatch(/^age/);
  expect(traits([age, men])[0]).toBe('gender: mostly male');
  expect(traits([age, women])[0]).toBe('gender: mostly female');
});

test.each(['spread', 'variation'])('under %s, ties go to the earlier column', (rule) => {
  const columns = [numbers('pets', halves(0, 2)), numbers('cars', halves(3, 1))];
  expect(traits(columns, rule)).toEqual(['pets 0', 'cars 3']);
  expect(traits(columns.reverse(), rule)).toEqual(['cars 3', 'pets 0']);
});

test('an unordered column names the word that the group has', () => {
  const jobs = [...repeat('students', 18), ...repeat('cooks', 12), ...repeat('nurses', 10)];
  expect(traits([words('main_job', jobs)])).toEqual(['main job: mostly students']);
  expect(traits([{ ...words('job', jobs), wording: { template: '{}' } }])).toEqual([
    'mostly students',
  ]);
});

test('ranges are in original units, even where the values were ranked', () => {
  const years = range(0, 40).map((user) => (user < 20 ? 1990 + (user % 2) : 1950 + (user % 4)));
  expect(traits([numbers('born', years)])).toEqual(['born 1990–1991']);
});

test('a range is open where only a few people mark its end', () => {
  const spend = range(0, 40).map((user) => (user < 20 ? 4321 + user : 10 + (user % 5)));
  expect(traits([numbers('spend', spend)])).toEqual(['spend 4321 or more']);
});

test('an attribute known for under five of the group is no trait', () => {
  const sparse = numbers('cars', [...repeat(1, 4), ...repeat(NaN, 16), ...repeat(2, 20)]);
  expect(traits([sparse, numbers('pets', halves(0, 2))])).toEqual(['pets 0']);
});

test('a rare habit is a trait only of those who have it', () => {
  const habit = (name, values) => ({
    ...numbers(name, values),
    rare: true,
    wording: { template: `go to ${name} {than most} ({})`, unit: '%' },
  });
  expect(traits([habit('zoos', halves(0, 0.5)), habit('bars', halves(0.25, 0))])).toEqual([
    'go to bars more than most (25%)',
  ]);
});
