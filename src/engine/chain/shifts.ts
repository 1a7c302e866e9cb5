// Who gains and loses between two states of the town's stores.
import { patronageOf, type Split, totalOf } from '../problem/patronage';
import type { Problem, SearchTools } from '../problem/problem';
import type { Pricing } from '../sales/basis';
import { hasUsableSales } from '../sales/flaws';
import type { Forecast } from '../sales/types';
import type { Store } from '../stores/store';
import type { Shift, Shifts } from './types';

/** A change of less than this share of a store's customers is rounding. */
const ROUNDING = 1e-9;

function changeBetween(before: Store | undefined, after: Store | undefined): Shift['change'] {
  if (!before || !after) return before ? 'closed' : 'opened';
  if (before.x !== after.x || before.y !== after.y) return 'moved';
  return before.size === after.size ? null : 'resized';
}

const byId = ({ stores, customers }: Split): Map<string, { store: Store; count: number }> =>
  new Map(stores.map((store, at) => [store.id, { store, count: customers[at] }]));

/** After a fit, a store that closes is priced by its own sales, if it has any, and not by the chain's spend. */
function worthOfClosed(
  tools: SearchTools,
  problem: Problem,
  closed: Set<string>,
  spend: number,
): number | null {
  const { today, scenario } = problem;
  const { customers } = patronageOf(tools, problem).split(today, scenario.elsewhere);
  let [sold, modelled] = [0, 0];
  today.forEach((store, at) => {
    if (!closed.has(store.id) || !hasUsableSales(tools.city, problem, store)) return;
    sold += store.sales!;
    modelled += spend * customers[at];
  });
  return modelled > 0 ? sold / modelled : null;
}

/** The closures are one uncertain part, and all else is another. Their errors are taken to be independent. */
function priceShift(
  tools: SearchTools,
  problem: Problem,
  [before, after]: Store[][],
  { isFitted, spend, range, elsewheres }: Pricing,
): Forecast {
  const staying = new Set(after.map(({ id }) => id));
  const between = before.filter(({ id, owner }) => staying.has(id) || owner === 'rival');
  const gone = new Set(before.filter(({ id }) => !staying.has(id)).map(({ id }) => id));
  const worth = isFitted ? worthOfClosed(tools, problem, gone, spend) : null;
  const ours = (stores: Store[], elsewhere: number): number =>
    totalOf(patronageOf(tools, problem).split(stores, elsewhere), 'ours');
  const soldToday = spend * ours(problem.today, elsewheres[0]);
  const forecasts = elsewheres.map((elsewhere) => {
    const [today, first, second, third] = [problem.today, before, between, after].map((stores) =>
      ours(stores, elsewhere),
    );
    // Every fit explains the same sales, so one with fewer customers has a larger spend.
    const each = today > 0 ? soldToday / today : spend;
    const [closures, rest] = [each * (second - first) * (worth ?? 1), each * (third - second)];
    const unsure = worth === null ? [closures, rest] : [rest];
    const spread = (sign: number): number =>
      Math.hypot(...unsure.map((part) => Math.max(...range.map((end) => sign * part * (end - 1)))));
    const middle = closures + rest;
    return { low: middle - spread(-1), middle, high: middle + spread(1) };
  });
  return {
    low: Math.min(...forecasts.map(({ low }) => low)),
    middle: forecasts[0].middle,
    high: Math.max(...forecasts.map(({ high }) => high)),
  };
}

/** `sites` are among `after`. */
export function measureShifts(
  tools: SearchTools,
  problem: Problem,
  { before, after, sites = [] }: { before: Store[]; after: Store[]; sites?: Store[] },
  pricing: Pricing | null,
): Shifts {
  const splits = [before, after].map((stores) =>
    patronageOf(tools, problem).split(stores, problem.scenario.elsewhere),
  );
  const [was, now] = splits.map(byId);
  const stores = [...new Set([...was.keys(), ...now.keys()])].map((id): Shift => {
    const [first, second] = [was.get(id), now.get(id)];
    const { store } = (second ?? first)!;
    const { name, x, y, owner } = store;
    const change = changeBetween(first?.store, second?.store);
    const site = sites.includes(store) ? sites.indexOf(store) : null;
    const counts = { before: first?.count ?? 0, after: second?.count ?? 0 };
    return { id, name, x, y, ours: owner === 'ours', change, site, ...counts };
  });
  const sizeOf = (shift: Shift): number => Math.abs(shift.after - shift.before);
  const totals = (owner: Store['owner']): Shifts['ours'] => ({
    before: totalOf(splits[0], owner),
    after: totalOf(splits[1], owner),
  });
  return {
    stores: [
      ...stores.filter(({ change }) => change),
      ...stores
        .filter((shift) => !shift.change && sizeOf(shift) > ROUNDING * shift.before)
        .sort((a, b) => sizeOf(b) - sizeOf(a)),
    ],
    ours: totals('ours'),
    rivals: totals('rival'),
    sales: pricing && priceShift(tools, problem, [before, after], pricing),
  };
}
