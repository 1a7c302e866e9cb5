import { describe, expect, test, vi } from 'vitest';
import { customerInput, numbers, range } from '../../../test/support/customers';
import { said } from '../../../test/support/words';
import { describeTrait } from '../../words/traits';
import { buildCustomers } from './build';
import { Comparer } from './comparer';
import { CustomerModel } from './model';

// Users 0–59 are young and 60–99 old. Places 4 and 5 have too few customers.
const young = (user) => user < 60;
const { customers } = buildCustomers(
  customerInput(
    [range(0, 20), range(10, 50), range(45, 75), range(70, 100), [1, 2, 3, 3, 3], []],
    [
      numbers(
        'age',
        range(0, 100).map((user) => (young(user) ? 20 : 60) + (user % 13)),
      ),
      numbers(
        'spend',
        range(0, 100).map((user) => (young(user) ? 70 : 10) + (user % 17)),
      ),
    ],
  ),
  { groups: 2 },
);
const place = (index, influence?) => ({
  id: `p${index}`,
  name: `Place ${index}`,
  index,
  influence,
});

describe.each(['groups', 'average'])('under the %s similarity', (similarity) => {
  const model = new CustomerModel(customers);
  const ask = (tagged, references) =>
    model.influences({ tagged, references: references.map((index) => place(index)), similarity });
  const score = (reference, index) => model.explain(reference, index)[similarity].score;

  test('likeness falls as the customers differ', () => {
    const likeness = range(0, 4).map((index) => model.likeness([0], index, similarity));
    expect(likeness[0]).toBeCloseTo(1, 12);
    expect(likeness[1]).toBeGreaterThan(likeness[2]);
    expect(likeness[2]).toBeGreaterThan(likeness[3]);
    expect(likeness[3]).toBeGreaterThanOrEqual(0);
    expect(model.likeness([0], 4, similarity)).toBeNull();
    expect(model.likeness([4], 0, similarity)).toBeNull();
  });

  test('an influence is the mean over the references, unless the user set it', () => {
    expect(ask([place(1), place(2, 0), place(4, 7)], [0, 3, 3])).toEqual({
      sizes: [expect.closeTo((score(0, 1) + score(3, 1)) / 2, 10), 0, 7],
      sources: ['customers', 'set', 'set'],
      notices: [],
    });
  });

  test('references with too few customers are ignored, with a warning', () => {
    const { sizes, notices } = ask([place(1)], [4, 0, null]);
    expect(sizes).toEqual([score(0, 1)]);
    expect(notices).toMatchObject([
      { code: 'references-ignored', names: ['Place 4', 'Place null'] },
    ]);
  });

  test('small, unknown and hand-added places are estimated from the measured ones', () => {
    const tagged = [1, 2, 3, 4, 5, 99, null].map((index) => place(index));
    const { sizes, sources, notices } = ask([...tagged, place(0, 1000)], [0]);
    const likeness = score(0, 2) / 30;
    const expected = [3 * likeness, likeness, likeness, score(0, 2)];
    expect(sizes.slice(3, 7)).toEqual(expected.map((size) => expect.closeTo(size, 10)));
    expect(sources.slice(2)).toEqual([
      'customers',
      'estimate',
      'estimate',
      'estimate',
      'estimate',
      'set',
    ]);
    expect(notices).toMatchObject([
      {
        code: 'influences-estimated',
        names: ['Place 4', 'Place 5', 'Place 99', 'Place null'],
      },
    ]);
  });

  test.each([
    [1, [], 'no place is marked as a reference'],
    [1, [4], 'no reference has five'],
    [4, [0], 'none of the places'],
  ])('place %d with references %j counts 1, because %s', (index, references, why) => {
    const { notices, ...influences } = ask([place(index), place(2, 9)], references);
    expect(influences).toEqual({ sizes: [1, 9], sources: ['equal', 'set'] });
    expect(notices).toMatchObject([{ code: 'equal-influences' }]);
    expect(said(notices[0])).toContain(why);
  });

  test('an edit compares only the pairs that are new', () => {
    const fresh = new CustomerModel(customers);
    const compare = vi.spyOn(Comparer.prototype, 'likeness');
    const pairsFor = (tagged, references) => {
      compare.mockClear();
      const [a, b] = [tagged, references].map((list) => list.map((index) => place(index)));
      fresh.influences({ tagged: a, references: b, similarity });
      return compare.mock.calls.map(([reference, index]) => `${reference}→${index}`);
    };
    expect(pairsFor([1, 2], [0])).toEqual(['0→1', '0→2']);
    expect(pairsFor([1, 2, 3], [0])).toEqual(['0→3']);
    expect(pairsFor([1], [0, 2])).toEqual(['2→1']);
    compare.mockRestore();
  });
});

test('without customers every place counts 1, and nothing is said where all are set', () => {
  const model = new CustomerModel(null);
  const ask = (tagged) =>
    model.influences({ tagged, references: [place(0)], similarity: 'groups' });
  expect(ask([place(1)])).toMatchObject({ sizes: [1], notices: [{ code: 'equal-influences' }] });
  expect(ask([place(1, 2)]).notices).toEqual([]);
  expect(model.describe(1, [0], 'groups')).toMatchObject({
    customers: 0,
    groups: [],
    resemblance: null,
  });
  expect(model.trust.level).toBe('none');
});

test('a few customers say less about a place than many of the same kind', () => {
  const score = numbers(
    'score',
    range(0, 400).map((user) => user % 10),
  );
  const high = range(0, 400).filter((user) => user % 10 >= 5);
  const input = customerInput([high.slice(0, 5), high, range(0, 400), range(0, 200)], [score]);
  const [{ reference, place }] = new CustomerModel(buildCustomers(input, {}).customers).explain(
    0,
    1,
  ).average.columns;
  // Ranks 5–9 of 0–9 lie 2.5 / √8.25 standard deviations above the middle.
  expect(place).toBeCloseTo(2.5 / Math.sqrt(8.25), 1);
  expect(reference).toBeLessThan(place - 0.1);
  expect(reference).toBeGreaterThan(place / 2);
});

test('the card shows which groups resemble the references', () => {
  const card = new CustomerModel(customers).describe(2, [0], 'groups');
  const [old, same] = card.groups.toSorted((a, b) => a.resemblance - b.resemblance);
  expect([old.size, old.resemblance, same.size]).toEqual([15, 0, 15]);
  expect(old.traits.map((trait) => describeTrait(trait).text)).toContain('age 60 or more');
  expect(card.similarCustomers).toBeCloseTo(15 * same.resemblance, 10);
});

test("an explanation's steps add up to its results", () => {
  const { place, groups, average } = new CustomerModel(customers).explain(0, 2);
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const terms = groups.matches.map(({ pairs, best }, group) => {
    const { shared, union } = pairs[best];
    return (place.groups[group].size * sum(shared.map((trait) => 1 - trait.divergence))) / union;
  });
  expect(sum(terms)).toBeCloseTo(groups.score, 10);
  const distance = Math.hypot(...average.columns.map((column) => column.place - column.reference));
  expect(30 * 2 ** -((distance / average.halfDistance) ** 2)).toBeCloseTo(average.score, 10);
});
