import Papa from 'papaparse';
import { expect, test, vi } from 'vitest';
import { fittedChain } from '../../../../test/support/fitted-chain';
import { Planner } from '../../../engine/plan/planner';
import { gatherTable } from './files';
import { FORMATS } from './formats';

vi.mock('../../shared/solver/bridge', () => import('../../../../test/support/planner-bridge'));

const { city, scenario } = fittedChain(12);
const fieldsOf = async (table, more = {}, sales?, town = city) =>
  (await gatherTable({ city: town, scenario: { ...scenario, ...more } }, table, sales)).map(
    ({ fields }) => fields,
  );

test('the stores have the review’s figures as numbers, and sales only if asked for', async () => {
  const planner = new Planner(city);
  const [store] = planner.review(planner.resolve(scenario)).stores;
  const [[plain], [whole]] = [await fieldsOf('stores'), await fieldsOf('stores', {}, true)];
  expect(plain).toMatchObject({
    id: store.id,
    owner: 'ours',
    customers: expect.closeTo(store.customers, 1),
    lost_if_closed: expect.closeTo(store.ifClosed, 1),
    shares_most_with_id: store.sharesWith[0].id,
  });
  expect(Object.keys(plain).join()).not.toMatch(/sales|forecast|standing|months|fit/);
  expect(whole).toMatchObject({
    sales: store.sales,
    forecast_low: expect.closeTo(store.forecast.low, 1),
  });
});

test('closures follow the new sites, in the same columns', async () => {
  const [opened, closed] = await fieldsOf('sites', { close: 1 });
  expect(opened).toMatchObject({
    rank: 1,
    action: 'open',
    store_id: null,
    forecast_basis: 'fitted',
  });
  expect(opened.forecast_low).toBeLessThan(opened.forecast_high);
  expect(closed).toMatchObject({ rank: null, action: 'close', forecast: null });
  expect(closed.net_people).toBeCloseTo(-closed.set_score, 1);
  const alone = await fieldsOf('sites', { close: 2, stores: 0 });
  expect(alone.map(({ action }) => action)).toEqual(['close', 'close']);
});

test('the stores’ customers after a “what if” and a plan add up to what those say', async () => {
  const more = {
    close: 1,
    stores: 0,
    changes: [{ id: 'store 0', closed: true }],
    newRivals: [{ id: 'new', name: '=1+1', x: 400, y: 400 }],
  };
  const rows = await fieldsOf('stores', more);
  const ours = (column) =>
    rows.reduce((sum, row) => sum + (row.owner === 'ours' ? row[column] : 0), 0);
  const { score } = new Planner(city).solve({ ...scenario, ...more }).solution;
  expect(ours('customers_what_if') - ours('customers_after_plan')).toBeCloseTo(score, 0);
  expect(rows[0]).toMatchObject({ what_if: 'closed', customers_what_if: 0, to_close: false });
  expect(rows.at(-1)).toMatchObject({ name: '=1+1', what_if: 'opened', customers: 0 });
  expect(await fieldsOf('places', { ...more, stores: 1, close: 0 })).toContainEqual(
    expect.objectContaining({ id: 'new', tag: 'rival' }),
  );
});

test('premises have a forecast and a profile, whose column stays text', async () => {
  const { residents } = city;
  const columns = [{ name: 'a;=1+1', kind: 'mean', values: residents.people.map(() => 7) }];
  const town = { ...city, residents: { ...residents, columns } };
  const shortlist = [{ id: 'p', name: 'Old bank', x: 400, y: 400, rent: 900 }];
  const rows = await gatherTable({ city: town, scenario: { ...scenario, shortlist } }, 'shortlist');
  const [row] = Papa.parse(FORMATS.csv.write(rows, town), {
    header: true,
    dynamicTyping: true,
    delimiter: ',',
  }).data;
  expect(row["profile_a;'=1+1"]).toBe(7);
  expect(row.rent_share_low).toBeCloseTo((12 * 900) / row.forecast_high, 6);
});
