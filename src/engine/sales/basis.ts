// A fit earned its range for certain settings and sales. This notices when they are no longer those.
import { goalOf } from '../goals';
import { townOf } from '../problem/demand';
import { patronageOf } from '../problem/patronage';
import type { Problem, SearchTools } from '../problem/problem';
import type { Fit } from '../scenario/fit';
import type { Resolved } from '../tags/resolve';
import { hasUsableSales } from './flaws';
import { type Basis, FEWEST_TO_FIT, type Forecast } from './types';

/** One more rival, or a corrected figure, changes the digest by less than this, and the fit stays. */
const MOST_DRIFT = 0.03;

const SETTINGS = [
  'half',
  'reach',
  'elsewhere',
  'visitors',
  'sizeEffect',
  'formats',
  'segment',
  'jobs',
  'travel',
  'traffic',
] as const satisfies (keyof Resolved)[];

const settingsOf = (scenario: Resolved): string =>
  JSON.stringify(SETTINGS.map((name) => scenario[name]));

/** Each store's sales for each of its customers, as a logarithm. */
function spendsOf(tools: SearchTools, problem: Problem): number[] {
  const { today, scenario } = problem;
  const { customers } = patronageOf(tools, problem).split(today, scenario.elsewhere);
  return today.flatMap((store, at) =>
    hasUsableSales(tools.city, problem, store) && customers[at] > 0
      ? Math.log(store.sales! / customers[at])
      : [],
  );
}

export function digestOf(tools: SearchTools, problem: Problem, spend: number): Fit['digest'] {
  const spends = spendsOf(tools, problem);
  const meanOf = (values: number[]): number =>
    Number((values.reduce((a, b) => a + b, 0) / (values.length || 1)).toFixed(4));
  const level = meanOf(spends);
  const spread = meanOf(spends.map((each) => Math.abs(each - level)));
  return { settings: settingsOf(problem.scenario), spend, level, spread };
}

function hasDrifted(tools: SearchTools, problem: Problem, { digest, earned }: Fit): boolean {
  const { level, spread } = digestOf(tools, problem, digest.spend);
  const drift = Math.max(Math.abs(level - digest.level), Math.abs(spread - digest.spread));
  // A fit that failed is worth trying again after any change at all.
  return drift > (earned ? MOST_DRIFT : 0);
}

export function basisOf(tools: SearchTools, problem: Problem): Basis {
  const { scenario, today } = problem;
  const { fit, spend } = scenario;
  if (!goalOf(scenario).usesPull) return { code: 'other-goal' };
  if (spend !== undefined && spend !== fit?.digest.spend) {
    const isShares = scenario.residents > 0 && townOf(tools.city, scenario).kind === 'estimated';
    return { code: isShares ? 'no-population' : 'assumed' };
  }
  const stores = today.filter((store) => hasUsableSales(tools.city, problem, store)).length;
  // Without any sales there is nothing to hold a fit against, and its settings alone decide.
  const isOfTheseStores = (known: Fit): boolean =>
    stores === 0 || !hasDrifted(tools, problem, known);
  if (fit?.earned) {
    if (spend === undefined || settingsOf(scenario) !== fit.digest.settings)
      return { code: 'fit-outdated', edited: 'settings' };
    return isOfTheseStores(fit) ? { code: 'fitted' } : { code: 'fit-outdated', edited: 'stores' };
  }
  if (stores < FEWEST_TO_FIT) return { code: 'too-few-sales', stores };
  return fit && isOfTheseStores(fit) ? { code: 'fit-failed', fit } : { code: 'not-fitted', stores };
}

/** All that turns customers into sales. */
export interface Pricing {
  isFitted: boolean;
  spend: number;
  /** Both ends are 1 for an assumed spend. */
  range: Fit['range'];
  /** The scenario's, and then the least and the most that fit about as well. */
  elsewheres: number[];
}

export function pricingOf({ spend, fit, elsewhere }: Resolved, { code }: Basis): Pricing | null {
  if (code === 'assumed')
    return { isFitted: false, spend: spend!, range: [1, 1], elsewheres: [elsewhere] };
  if (code !== 'fitted') return null;
  return {
    isFitted: true,
    spend: spend!,
    range: fit!.range,
    elsewheres: [elsewhere, ...fit!.elsewhere],
  };
}

export const rangeAround = (
  middle: number,
  { range: [low, high] }: Pick<Pricing, 'range'>,
): Forecast => ({
  low: middle * low,
  middle,
  high: middle * high,
});
