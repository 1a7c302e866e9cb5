import { describe, expect, test } from 'vitest';
import { simulatedChain, withPlantedSales } from '../../../test/support/chains';
import { shuffle } from '../customers/statistics';
import { finish } from '../lazy';
import { Planner } from '../plan/planner';
import { seededRandom } from '../random';
import { parseScenario } from '../scenario/scenario';
import { withCalibration } from './calibration';

const PLANTED = { half: 250, elsewhere: 1, visitors: 0.6 };
const chain = simulatedChain(40);
const { planner } = chain;
const sold = withPlantedSales(chain, PLANTED, 0.1);
const calibrate = (scenario) => finish(planner.calibrate(planner.resolve(scenario)));
const reviewOf = (scenario) => planner.review(planner.resolve(scenario));
const withSales = (scenario, edit) => ({
  ...scenario,
  mine: scenario.mine.map((store, at) => ({ ...store, ...edit(store, at) })),
});
const octavesApart = (a, b) => Math.abs(Math.log2(a / b));
const fitted = withCalibration(sold, calibrate(sold));

test.each([
  PLANTED,
  { half: 140, elsewhere: 0.25, visitors: 0 },
  { half: 500, elsewhere: 0.0625, visitors: 0.3 },
])('the planted %j is found again in simulated sales', (planted) => {
  const { settings, fit } = calibrate(withPlantedSales(chain, planted, 0.05));
  expect(octavesApart(settings.half, planted.half)).toBeLessThan(0.3);
  expect(Math.abs(settings.visitors - planted.visitors)).toBeLessThan(0.11);
  expect(fit.elsewhere[0]).toBeLessThanOrEqual(planted.elsewhere);
  expect(fit.elsewhere[1]).toBeGreaterThanOrEqual(planted.elsewhere);
  expect(fit.error).toBeLessThan(0.08);
});

test('so are the effects of size and format', () => {
  const scenario = withSales(chain.scenario, (_, at) => ({
    size: 100 * 2 ** ((at % 5) - 2),
    format: at % 3 === 0 ? 'Kiosk' : 'Hall',
  }));
  const planted = { ...PLANTED, sizeEffect: 0.6, formats: [{ format: 'Kiosk', pull: 0.3 }] };
  const { settings } = calibrate(withPlantedSales({ planner, scenario }, planted, 0.05));
  const pullOf = (name) => settings.formats.find(({ format }) => format === name).pull;
  expect(Math.abs(settings.sizeEffect - 0.6)).toBeLessThan(0.06);
  expect(octavesApart(pullOf('Kiosk') / pullOf('Hall'), 0.3)).toBeLessThan(0.2);
  expect(settings.format).toBe('Hall');
});

test('shuffled sales earn a forecast in at most one run of twenty, and then the scenario keeps its settings', () => {
  const runs = Array.from({ length: 20 }, (_, seed) => {
    const sales = shuffle(
      sold.mine.map((store) => store.sales),
      seededRandom(seed),
    );
    const scenario = withSales(fitted, (__, at) => ({ sales: sales[at] }));
    return withCalibration(scenario, calibrate(scenario));
  });
  const failed = runs.filter(({ fit }) => !fit.earned);
  expect(failed.length).toBeGreaterThanOrEqual(19);
  expect([failed[0].half, failed[0].spend]).toEqual([fitted.half, undefined]);
  const { basis, stores } = reviewOf(failed[0]);
  expect([basis.code, stores[0].forecast, stores[0].assumedSales]).toEqual([
    'fit-failed',
    null,
    null,
  ]);
  const corrected = withSales(failed[0], ({ sales }, at) => at === 0 && { sales: 1.1 * sales });
  expect(reviewOf(corrected).basis.code).toBe('not-fitted');
});

test('a store’s own sales play no part in its forecast, and one odd store does not steer the fit', () => {
  const odd = withSales(sold, ({ sales }, at) => ({ sales: at === 7 ? 300 * sales : sales }));
  const steered = withCalibration(odd, calibrate(odd));
  const [before, after] = [fitted, steered].map((scenario) => reviewOf(scenario).stores[7]);
  expect(after.forecast.middle).toBe(before.forecast.middle);
  expect(after.standing).toBe('better');
  expect(octavesApart(steered.half, fitted.half)).toBeLessThan(0.3);
  expect(octavesApart(steered.spend, fitted.spend)).toBeLessThan(0.2);
});

test('in a small chain, an odd store does not stretch its own range to hold itself', () => {
  const odd = withSales(sold, ({ sales }, at) => ({
    sales: at >= 12 ? undefined : at === 0 ? 3 * sales : sales,
  }));
  const [store] = reviewOf(withCalibration(odd, calibrate(odd))).stores;
  expect([store.standing, store.sales > store.forecast.high]).toEqual(['better', true]);
});

test('a strong seller on a site that the model finds weak is not closed, until a later fit explains it', () => {
  const closedIn = (scenario) =>
    planner.solve({ ...scenario, stores: 0, close: 1 }).solution.closing.stores[0].id;
  const weakest = closedIn(fitted);
  const most = Math.max(...sold.mine.map(({ sales }) => sales));
  const odd = withSales(sold, ({ id }, at) =>
    id === weakest ? { sales: most } : at === 0 && { keep: true },
  );
  const guarded = withCalibration(odd, calibrate(odd));
  expect(guarded.fit.kept).toEqual([weakest]);
  expect(closedIn(guarded)).not.toBe(weakest);
  expect(withCalibration(guarded, calibrate(guarded))).toEqual(guarded);
  const mended = withSales(guarded, (_, at) => ({ sales: sold.mine[at].sales }));
  const { mine } = withCalibration(mended, calibrate(mended));
  expect(mine.filter(({ keep }) => keep).map(({ id }) => id)).toEqual(['store 0']);
});

test('a second fit, a table in another order, and a what-if all give the same fit', () => {
  expect(withCalibration(fitted, calibrate(fitted))).toEqual(fitted);
  const { settings } = calibrate(sold);
  expect(calibrate({ ...sold, mine: sold.mine.toReversed() }).settings).toEqual(settings);
  expect(calibrate({ ...sold, changes: [{ id: 'store 1', closed: true }] }).settings).toEqual(
    settings,
  );
});

test('sales that cannot be used are named, and the fit is as if those stores had none', () => {
  const flaws = [{ sales: undefined }, { sales: 0 }, { sales: -5 }, { months: 3, sales: 1 }];
  const flawed = withSales(sold, (_, at) => flaws[at]);
  const { leftOut, fit } = calibrate({
    ...flawed,
    ownPlaces: [{ id: 'far', name: 'Far', x: 9000, y: 0 }],
    mine: [...flawed.mine, { id: 'far', sales: 1000 }],
  });
  expect(leftOut.map(({ flaw }) => flaw)).toEqual([
    'missing',
    'zero',
    'negative',
    'part-year',
    'outside',
  ]);
  expect(fit.stores).toBe(36);
  expect(calibrate(flawed).settings).toEqual(
    calibrate(withSales(sold, (_, at) => at < 4 && { sales: undefined })).settings,
  );
});

test('a town with nowhere to go by day is fitted with homes alone, and the fit says so', () => {
  const homes = new Planner({ ...chain.city, places: chain.city.places.slice(80) });
  const { fit, settings } = finish(homes.calibrate(homes.resolve(sold)));
  expect([fit.homesOnly, settings.visitors, fitted.fit.homesOnly]).toEqual([true, 0, undefined]);
});

test('eight stores are enough, and seven are refused', () => {
  const first = (count) => withSales(sold, (_, at) => at >= count && { sales: undefined });
  expect(calibrate(first(8)).fit.stores).toBe(8);
  expect(() => calibrate(first(7))).toThrow(
    expect.objectContaining({
      fault: expect.objectContaining({ code: 'too-few-to-fit', stores: 7 }),
    }),
  );
});

describe('what figures of sales rest on', () => {
  const basisOf = (more) => reviewOf({ ...fitted, ...more }).basis;

  test('a fit holds when it is stored, and for other questions', () => {
    expect(reviewOf(parseScenario(JSON.parse(JSON.stringify(fitted)))).basis.code).toBe('fitted');
    expect(
      basisOf({ stores: 3, close: 2, size: 4, changes: [{ id: 'store 1', closed: true }] }).code,
    ).toBe('fitted');
  });

  test('it lapses with other settings or other sales', () => {
    expect(basisOf({ half: 900 })).toEqual({ code: 'fit-outdated', edited: 'settings' });
    const { mine } = withSales(fitted, ({ sales }) => ({ sales: 1.2 * sales }));
    expect(basisOf({ mine })).toEqual({ code: 'fit-outdated', edited: 'stores' });
  });

  test('a typed spend is an assumption, and gives no forecast', () => {
    const { basis, stores } = reviewOf({ ...chain.scenario, spend: 7 });
    expect([basis.code, stores[0].forecast]).toEqual(['assumed', null]);
    expect(stores[0].assumedSales).toBeCloseTo(7 * stores[0].customers);
    expect(basisOf({ spend: 7 }).code).toBe('assumed');
  });
});

test('a site is forecast as a store there would be, and premises get their rent as a share of that', () => {
  const site = planner.solve(fitted).solution.sites[0];
  const premises = { id: 'p', name: 'P', x: site.x, y: site.y };
  const plan = planner.solve({ ...fitted, shortlist: [{ ...premises, rent: 100 }] });
  const { together, fromOurs, net } = plan.outlook([site.position]).takings;
  const opened = reviewOf({
    ...fitted,
    ownPlaces: [premises],
    mine: [...fitted.mine, { id: 'p' }],
  });
  expect(together.middle / (fitted.spend * opened.stores.at(-1).customers)).toBeCloseTo(1, 4);
  expect([together.low, together.high]).toEqual(
    fitted.fit.range.map((end) => end * together.middle),
  );
  expect((together.middle - fromOurs) / (fitted.spend * -site.score)).toBeCloseTo(1, 4);
  expect(net.middle).toBeCloseTo(together.middle - fromOurs, 4);
  const [{ forecast, rentShare }] = plan.rankShortlist();
  expect(forecast.middle).toBeCloseTo(together.middle, 4);
  expect(rentShare.low).toBeCloseTo(1200 / together.high, 9);
});

test('a store that closes is priced by its own sales', () => {
  const { stores, whatIf } = reviewOf({ ...fitted, changes: [{ id: 'store 3', closed: true }] });
  const { sales, customers, ifClosed, ifClosedRange } = stores[3];
  expect(whatIf.sales.middle).toBeCloseTo((-sales * ifClosed) / customers, 4);
  expect(ifClosedRange.low).toBeLessThanOrEqual(ifClosed);
  expect(ifClosedRange.high).toBeGreaterThanOrEqual(ifClosed);
});

test('what a closure loses is no part of what a new store takes from ours', () => {
  const plan = planner.solve({ ...fitted, close: 2 });
  const sites = plan.solution.sites.map(({ position }) => position);
  expect(plan.outlook(sites).takings.fromOurs).toBeCloseTo(
    fitted.spend * plan.outcome(sites).fromOurs,
    3,
  );
});

test('under an assumed spend, a closure is priced by that spend alone', () => {
  const { stores, whatIf } = reviewOf({
    ...sold,
    spend: 7,
    changes: [{ id: 'store 3', closed: true }],
  });
  expect(whatIf.sales.middle).toBeCloseTo(-7 * stores[3].ifClosed, 6);
});
