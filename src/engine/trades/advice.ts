// What a trade does to a scenario. The page needs this, and none of the learning.
import type { City } from '../city/types';
import { betterSimilarity } from '../customers/trust';
import { goalOf, GOALS } from '../goals';
import { isShopfront } from '../network/access';
import { referenceTo } from '../scenario/defaults';
import type { Learned } from '../scenario/learned';
import { emptyScenario, type Scenario } from '../scenario/scenario';
import { convertLength } from '../modes';
import { caseless } from '../text/fold';
import { keepsApart, USUAL_RIVAL_GAP } from './own-kind';
import { usualVisitors } from './visitors';

/** The fields of a scenario that a trade decides. The categories that matter most come first. */
export type Advice = Required<
  Pick<Scenario, 'trade' | 'categories' | 'reach' | 'learned' | 'tagInfluence'>
>;

export type OwnKind = keyof Learned['own'];

/** The size of the strongest category's influence, as learned. */
export const STRONGEST = 100;

/** What a new scenario starts from. A network in a unit of its own has no distance that is sure to suit. */
export function newScenario(city: City): Scenario {
  const { network, customers } = city;
  const empty = emptyScenario();
  return {
    ...empty,
    city: referenceTo(city),
    similarity: betterSimilarity(customers),
    ...(network.unit === 'metres' && { reach: goalOf(empty).usualReach }),
    discountClusters: true,
    namesakes: 'ours',
    rules: {
      ...empty.rules,
      shoppingStreets: network.unit === 'metres',
      shopfronts: network.ways.some(isShopfront) && !network.ways.every(isShopfront),
    },
  };
}

function reachAfter({ goal, travel, reach }: Scenario, advice: Advice): number | undefined {
  if (!GOALS[goal].weighsPlaces) return reach;
  if (travel === 'distance') return advice.reach;
  return reach ?? convertLength(advice.reach, 'distance', travel);
}

/** A share of visitors that the user chose stays. */
const visitorsAfter = (scenario: Scenario, trade: string | undefined, city: City): number =>
  goalOf(scenario).usesPull && scenario.visitors === usualVisitors(city, scenario.trade)
    ? usualVisitors(city, trade)
    : scenario.visitors;

/** The places that were tagged by hand stay as they are, and so do the user's rules and a reach in minutes or for another goal. */
export function withAdvice(scenario: Scenario, advice: Advice, city: City): Scenario {
  const inMetres = city.network.unit === 'metres';
  return {
    ...scenario,
    ...advice,
    // The tags were learned with this discount.
    discountClusters: true,
    reach: reachAfter(scenario, advice),
    visitors: visitorsAfter(scenario, advice.trade, city),
    rules: {
      ...scenario.rules,
      shopfronts: city.network.ways.some(isShopfront),
      shoppingStreets: inMetres,
      rivalGap: inMetres && keepsApart(advice) ? USUAL_RIVAL_GAP : 0,
    },
  };
}

export const withoutTrade = (scenario: Scenario, city: City): Scenario => ({
  ...scenario,
  trade: undefined,
  learned: undefined,
  categories: [],
  tagInfluence: emptyScenario().tagInfluence,
  visitors: visitorsAfter(scenario, undefined, city),
  rules: { ...scenario.rules, rivalGap: 0 },
});

export const categoryInfluence = (
  { categories }: Pick<Scenario, 'categories'>,
  category: string,
): number =>
  categories.find((tag) => caseless(tag.category) === caseless(category))?.influence ?? 0;

/** A tag that changes keeps its place in the list. Undefined takes it off. */
export function withCategory(
  scenario: Scenario,
  category: string,
  influence: number | undefined,
): Scenario {
  const isIt = (tag: { category: string }): boolean =>
    caseless(tag.category) === caseless(category);
  const categories = scenario.categories.filter((tag) => !isIt(tag));
  if (influence !== undefined)
    categories.splice(Math.max(0, scenario.categories.findIndex(isIt)), 0, { category, influence });
  return { ...scenario, categories };
}

/** Null where the trade's own kind has an influence that none of the choices gives. */
export function ownKindOf({
  trade = '',
  learned,
  categories,
}: Pick<Scenario, 'trade' | 'learned' | 'categories'>): OwnKind | null {
  const influence = categoryInfluence({ categories }, trade);
  return (
    (['learned', 'away', 'near'] as const).find((choice) => learned?.own[choice] === influence) ??
    null
  );
}
