import { demandOf } from '../problem/demand';
import { patronageOf, totalOf } from '../problem/patronage';
import type { Problem, SearchTools } from '../problem/problem';
import { basisOf, pricingOf, rangeAround } from '../sales/basis';
import { flawOf, hasUsableSales } from '../sales/flaws';
import { forecastsOfHidden, standingOf } from '../sales/standing';
import { hasWhatIf } from '../scenario/what-if';
import { warnAboutInputs } from '../solution/input-warnings';
import type { Solved } from '../solution/one-store';
import { Sharing } from './sharing';
import { measureShifts } from './shifts';
import { measureTradeArea } from './trade-area';
import type { Review, StoreReview } from './types';

const MOST_SHARED = 5;

/** Today's stores, whatever the scenario supposes or the search would close. */
export function reviewStores(
  tools: SearchTools,
  solved: Problem & Pick<Solved, 'beforeClosing'>,
): Review {
  const { scenario, today } = solved;
  const patronage = patronageOf(tools, solved);
  const basis = basisOf(tools, solved);
  const pricing = pricingOf(scenario, basis);
  const isFitted = basis.code === 'fitted';
  const fits = (pricing?.elsewheres ?? [scenario.elsewhere]).map((elsewhere) => {
    const split = patronage.split(today, elsewhere);
    return { split, sharing: new Sharing(patronage.people, split, elsewhere) };
  });
  const [{ split, sharing }] = fits;
  const usable = today.filter((store) => hasUsableSales(tools.city, solved, store));
  const hidden = isFitted ? forecastsOfHidden(scenario.fit!, usable) : null;

  function judge(at: number): Partial<StoreReview> {
    const [store, customers] = [today[at], split.customers[at]];
    const flaw = flawOf(tools.city, solved, store);
    // Another fit gives the store other customers, so it is the part of them that carries over.
    const losses = fits.map((fit, index) => {
      const lost = fit.sharing.lostWith(at);
      return index === 0 ? lost : (lost * customers) / (fit.split.customers[at] || 1);
    });
    const modelled = pricing && flaw !== 'outside' ? pricing.spend * customers : null;
    const own =
      hidden && modelled !== null
        ? (hidden.get(store.id) ?? { middle: modelled, range: pricing!.range })
        : null;
    return {
      ifClosed: losses[0],
      ifClosedRange: isFitted ? { low: Math.min(...losses), high: Math.max(...losses) } : null,
      sharesWith: sharing.toOthers(at, MOST_SHARED),
      forecast: own && rangeAround(own.middle, own),
      assumedSales: isFitted ? null : modelled,
      standing: own && !flaw ? standingOf(store.sales!, own.middle, own.range) : null,
      flaw: flaw ?? (hidden && !hidden.has(store.id) && customers === 0 ? 'no-customers' : null),
    };
  }

  const stores = today.map((store, at): StoreReview => {
    const { id, name, x, y, edge, offset, isTagged } = store;
    const { radius, share } = measureTradeArea(patronage.people, split, at);
    return {
      id,
      name,
      x,
      y,
      ours: store.owner === 'ours',
      isTagged,
      position: { edge, offset },
      size: store.size ?? null,
      format: store.format ?? null,
      sales: store.sales ?? null,
      customers: split.customers[at],
      radius: radius / tools.city.network.ticksPerUnit,
      share,
      ifClosed: null,
      ifClosedRange: null,
      sharesWith: null,
      forecast: null,
      assumedSales: null,
      standing: null,
      flaw: null,
      ...(store.owner === 'ours' && judge(at)),
    };
  });
  const supposed = { before: today, after: solved.beforeClosing ?? solved.stores };
  return {
    demand: demandOf(tools.city, scenario, solved.gathered.sources.weight),
    basis,
    stores: [...stores.filter(({ ours }) => ours), ...stores.filter(({ ours }) => !ours)],
    ours: totalOf(split, 'ours'),
    rivals: totalOf(split, 'rival'),
    whatIf: hasWhatIf(scenario) ? measureShifts(tools, solved, supposed, pricing) : null,
    notices: [...solved.gathered.notices, ...warnAboutInputs(tools.city, solved)],
  };
}
