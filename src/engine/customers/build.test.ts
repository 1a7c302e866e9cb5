import { expect, test } from 'vitest';
import { customerInput, numbers, range, repeat } from '../../../test/support/customers';
import { said } from '../../../test/support/words';
import { InputError } from '../errors';
import { buildCustomers } from './build';
import { CustomerModel } from './model';
import { customerCount, customersSchema } from './types';

const codes = ({ notices }) => notices.map(({ code }) => code);
const age = numbers('age', range(20, 60));
const named = (index) => ({ id: `p${index}`, name: '', index });
const influences = (customers, tagged, reference) =>
  new CustomerModel(customers).influences({
    tagged: tagged.map(named),
    references: [named(reference)],
    similarity: 'groups',
  });

test('a customer is counted once, and a place past the end has none', () => {
  const { customers } = buildCustomers(customerInput([[3, 1, 3, 3, 1], []], [age]), {});
  expect([0, 1, 2].map((place) => customerCount(customers, place))).toEqual([2, 0, 0]);
});

test('check-ins outside the city give no customers', () => {
  const input = customerInput([range(0, 9)]);
  input.visits.venues[0].place = -1;
  expect(buildCustomers(input, {})).toMatchObject({
    customers: null,
    notices: [{ code: 'no-customers' }],
  });
});

test('check-ins at one shop are said to tell no places apart', () => {
  const result = buildCustomers(customerInput([[], range(0, 40), []], [age]), {});
  expect(codes(result)).toContain('one-shop');
  expect(said(influences(result.customers, [0, 2], 1).notices[0])).toContain('at one place');
  expect(influences(result.customers, [0, 1], 1).notices.map(({ code }) => code)).toContain(
    'checkins-at-one-shop',
  );
});

test('customers without a profile count, and are taken to be like the others', () => {
  const gaps = numbers('age', [...range(20, 30), ...repeat(NaN, 30)]);
  const { customers } = buildCustomers(customerInput([range(0, 10), range(0, 40)], [gaps]), {});
  expect(influences(customers, [1], 0).sizes).toEqual([40]);
});

test('habits stand in for profiles that describe no customer, or join them on request', () => {
  const build = (column, options) =>
    buildCustomers(customerInput([range(0, 10), range(5, 20)], [column], ['Bar', 'Gym']), options)
      .customers;
  const strangers = numbers('age', [...repeat(NaN, 20), ...range(20, 40)]);
  const names = (customers) => customers.attributes.map(({ name }) => name);
  expect(names(build(age, {}))).toEqual(['age']);
  expect(names(build(strangers, {}))).toEqual(['visits to “gym”', 'visits to “bar”']);
  expect(names(build(age, { habits: true }))).toEqual([
    'age',
    'visits to “gym”',
    'visits to “bar”',
  ]);
});

test('where nothing describes anyone, an influence is the number of customers', () => {
  const result = buildCustomers(customerInput([range(0, 10), range(5, 30), [1, 2]]), {});
  expect(codes(result)).toContain('no-attributes');
  expect(influences(result.customers, [1, 2], 0).sizes).toEqual([25, 2]);
  expect(new CustomerModel(result.customers).explain(0, 1)).toBeNull();
});

test.each([{ groups: 0 }, { groups: 2.5 }, { groups: 300 }, { traits: NaN }])(
  '%j is refused',
  (options) => {
    expect(() => buildCustomers(customerInput([[0]]), options)).toThrow(InputError);
  },
);

test('stored customers whose arrays do not fit together are refused', () => {
  const { customers } = buildCustomers(customerInput([range(0, 40)], [age]), {});
  expect(customersSchema.parse(customers)).toEqual(customers);
  for (const key of ['customerCounts', 'groupSizes', 'traitAttributes', 'histograms', 'means']) {
    const cut = { ...customers, [key]: customers[key].slice(1) };
    expect(customersSchema.safeParse(cut).success, key).toBe(false);
  }
});
