// Holds the model against our stores' sales: fits it, and judges it on stores that it did not see.
import { median, shuffle } from '../customers/statistics';
import { InputError } from '../errors';
import { streetsOf } from '../lookups/on-streets';
import type { LeftOut } from '../messages';
import { prepare, type Problem, type SearchTools } from '../problem/problem';
import { halfInTicks } from '../problem/query';
import { seededRandom } from '../random';
import { sortSources } from '../search/pairs';
import type { Store } from '../stores/store';
import type { Resolved } from '../tags/resolve';
import { usualHalf } from '../trades/goals';
import { usualVisitors } from '../trades/visitors';
import { digestOf } from './basis';
import { formatOf, FreeEffects } from './effects';
import { Fitter, type Model } from './fitter';
import { flawOf } from './flaws';
import { elsewhereAt, halfAt, HALVES_IN_REACH, LIMITS, visitorsAt } from './lattice';
import { tooGoodToClose } from './standing';
import { type TrialDemand, Trials } from './trials';
import { type Calibration, FEWEST_TO_FIT, type FittedSettings } from './types';
import { judgeForecasts } from './verdict';

/** With sizes or formats, each fold has customers of its own to work out, so there are fewer. */
const [FOLDS, FOLDS_WITH_EFFECTS] = [10, 5];
/** Up to so many stores are hidden one at a time, since a small chain cannot spare more. */
const MOST_HIDDEN_ALONE = 25;
const MEASURING_SHARE = 0.3;

/** With half of the people away, the sources hold those of both day and night. */
function demandOfTrials(atHome: Problem, halfAway: Problem): TrialDemand {
  const each = atHome.scenario.residents || 1;
  const { sources } = halfAway.gathered;
  const home = sources.weight.map(
    (_, at) => Math.max(0, atHome.gathered.sources.weight[at] ?? 0) / each,
  );
  const away = sources.weight.map((weight, at) => Math.max(0, (2 * weight) / each - home[at]));
  return { sorted: sortSources(sources), home, away };
}

/** Folds owe nothing to the sales, nor to the order of the table. */
function drawFolds(stores: Store[], count: number): number[][] {
  const byId = [...stores.keys()].sort((a, b) => (stores[a].id < stores[b].id ? -1 : 1));
  const drawn = shuffle(byId, seededRandom(1));
  return Array.from({ length: count }, (_, fold) => drawn.filter((__, at) => at % count === fold));
}

/** Of the stores that were seen: the median of all, and of those of the hidden store's format. */
function plainForecasts(hidden: Store, seen: Store[]): number[] {
  const alike = seen.filter((store) => formatOf(store) === formatOf(hidden));
  return [seen, alike.length > 0 ? alike : seen].map((stores) =>
    median(stores.map(({ sales }) => sales!)),
  );
}

function commonestFormat(stores: Store[]): string | undefined {
  const countOf = (one: Store): number =>
    stores.filter((other) => formatOf(other) === formatOf(one)).length;
  return stores.reduce((best, other) => (countOf(other) > countOf(best) ? other : best)).format;
}

function refuseTooFew(usable: unknown[], leftOut: LeftOut[]): void {
  if (usable.length < FEWEST_TO_FIT)
    throw new InputError({ code: 'too-few-to-fit', stores: usable.length, leftOut });
}

/** Yields the share that is done. The scenario's own `half`, `elsewhere` and `visitors` play no part, so a second fit gives the same. */
export function* calibrate(tools: SearchTools, given: Resolved): Generator<number, Calibration> {
  const { city } = tools;
  const scenario: Resolved = { ...given, changes: [], newRivals: [] };
  const prepareWith = (settings: Partial<Resolved>): Problem =>
    prepare(tools, { ...scenario, ...settings }, undefined);
  const problem = prepareWith({ visitors: 0.5 });
  const { today } = problem;
  const leftOut: LeftOut[] = [];
  const leaveOut = (store: Store, flaw: LeftOut['flaw'] | null): boolean =>
    flaw !== null && leftOut.push({ id: store.id, name: store.name, flaw }) > 0;
  const withSales = [...today.keys()].filter(
    (at) => today[at].owner === 'ours' && !leaveOut(today[at], flawOf(city, problem, today[at])),
  );
  refuseTooFew(withSales, leftOut);

  const half = usualHalf(streetsOf(city), scenario.travel);
  const atHome = prepareWith({ visitors: 0 });
  const demand = demandOfTrials(atHome, problem);
  const measuring = Trials.measure(tools.scorers.blocks(), today, demand, (step) =>
    halfInTicks(city, halfAt(step, half)),
  );
  let measured = measuring.next();
  for (; !measured.done; measured = measuring.next()) yield MEASURING_SHARE * measured.value;
  const trials = measured.value;
  const usable = withSales.filter(
    (at) =>
      !leaveOut(today[at], trials.reachesAnyone(at) && today[at].draw > 0 ? null : 'no-customers'),
  );
  refuseTooFew(usable, leftOut);

  const stores = usable.map((at) => today[at]);
  const visitors = Math.round(LIMITS.visitors[1] * usualVisitors(streetsOf(city), scenario.trade));
  const hasVisitors = demand.home.length > atHome.gathered.sources.edge.length;
  const fitter = new Fitter(
    problem,
    trials,
    usable,
    { half: 0, elsewhere: 0, visitors },
    hasVisitors,
  );
  const hasEffects = new FreeEffects(problem, stores).count > 0;
  const folds = drawFolds(
    stores,
    stores.length <= MOST_HIDDEN_ALONE ? stores.length : hasEffects ? FOLDS_WITH_EFFECTS : FOLDS,
  );
  let done = 0;
  function* fitWithout(hidden: number[]): Generator<number, Model> {
    const work = fitter.fit([...stores.keys()].filter((at) => !hidden.includes(at)));
    const share = MEASURING_SHARE + ((1 - MEASURING_SHARE) * done++) / (folds.length + 1);
    let step = work.next();
    for (; !step.done; step = work.next()) yield share;
    return step.value;
  }
  const [forecasts, plain]: [number[], number[][]] = [[], [[], []]];
  for (const hidden of folds) {
    const model = yield* fitWithout(hidden);
    const seen = stores.filter((_, at) => !hidden.includes(at));
    for (const at of hidden) {
      forecasts[at] = model.forecasts[at];
      [plain[0][at], plain[1][at]] = plainForecasts(stores[at], seen);
    }
  }
  const verdict = judgeForecasts(
    stores.map(({ sales }) => sales!),
    forecasts,
    plain,
  );

  const { setting, effects, spend, elsewheres } = yield* fitWithout([]);
  const format =
    scenario.format ?? (effects.formats.length > 0 ? commonestFormat(stores) : undefined);
  const settings: FittedSettings = {
    half: halfAt(setting.half, half),
    reach: Number((HALVES_IN_REACH * halfAt(setting.half, half)).toPrecision(4)),
    elsewhere: elsewhereAt(setting.elsewhere),
    visitors: visitorsAt(setting.visitors),
    ...effects,
    ...(format && { format }),
    spend: Number(spend.toPrecision(4)),
  };
  const applied: Partial<FittedSettings> = verdict.earned ? settings : {};
  const strong = verdict.earned ? tooGoodToClose(stores, forecasts) : [];
  const [least, most] = elsewheres().map(elsewhereAt);
  const fit: Calibration['fit'] = {
    ...verdict,
    stores: stores.length,
    ...(!hasVisitors && scenario.residents > 0 && { homesOnly: true }),
    elsewhere: [least, most],
    hidden: stores.map(({ id }, at) => ({ id, forecast: Number(forecasts[at].toPrecision(4)) })),
    // A store that the user marked stays marked, whatever a later fit finds.
    kept: strong
      .filter(({ id, keep }) => !keep || scenario.fit?.kept.includes(id))
      .map(({ id }) => id),
    digest: digestOf(tools, prepareWith(applied), applied.spend ?? 0),
  };
  return { fit, settings, leftOut };
}
