import { describe, expect, test } from 'vitest';
import { customerInput, numbers, range } from '../../../test/support/customers';
import { said } from '../../../test/support/words';
import { seededRandom } from '../random';
import { buildCustomers } from './build';
import { CustomerModel } from './model';

const age = numbers('age', range(20, 60));

describe('the split-half test', () => {
  const random = seededRandom(7);
  const draw = (from, count) => range(0, 50).map(() => from + Math.floor(random() * count));
  const spend = numbers('spend', range(0, 3000));
  const trust = (input) => new CustomerModel(buildCustomers(input, {}).customers).trust;

  test('trusts places with crowds of their own', () => {
    const crowds = range(0, 30).map((place) => draw(100 * place, 100));
    const found = trust(customerInput(crowds, [spend]));
    const { level, splitHalf } = found;
    expect(splitHalf.average).toBeGreaterThan(0.95);
    expect(level).toBe('good');
    expect(said({ code: 'split-half', trust: found })).toContain('tells places apart well');
  });

  test('scores about chance where customers are drawn at random', () => {
    const { level, splitHalf } = trust(
      customerInput(
        range(0, 60).map(() => draw(0, 3000)),
        [spend],
      ),
    );
    expect(splitHalf.average).toBeCloseTo(0.5, 1);
    expect(splitHalf.groups).toBeCloseTo(0.5, 1);
    expect(level).toBe('weak');
  });

  test("is not fooled by a place's own category in its customers' habits", () => {
    const categories = range(0, 300).map((place) => `Kind ${place % 10}`);
    const { level, splitHalf } = trust(
      customerInput(
        categories.map(() => draw(0, 3000)),
        [],
        categories,
      ),
    );
    expect(splitHalf.average).toBeGreaterThan(0.8);
    expect(splitHalf.blind.average).toBeCloseTo(0.5, 1);
    expect(level).toBe('weak');
  });

  test('says so where there is too little to test', () => {
    expect(trust(customerInput([range(0, 20), range(20, 40)], [age])).level).toBe('untested');
  });
});
