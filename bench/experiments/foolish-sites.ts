// Judges sites as an owner on the spot would: by straight lines to the map's places, and not by the rules that chose them.
import { isBusiness } from '../../src/engine/categories/families';
import type { City, Place } from '../../src/engine/city/types';
import { straightDistance } from '../../src/engine/network/geometry';
import type { Point } from '../../src/engine/network/types';
import type { Plan } from '../../src/engine/plan/plan';
import type { Planner } from '../../src/engine/plan/planner';
import { chosenAmong } from '../../src/engine/solution/solution';
import type { Site } from '../../src/engine/solution/types';
import type { Scenario } from '../../src/engine/scenario/scenario';
import { newScenario, withAdvice } from '../../src/engine/trades/advice';
import { withGoal } from '../../src/engine/trades/goals';
import { Learner } from '../../src/engine/trades/learner';
import { forPeopleNearby, suggestTravel } from '../../src/engine/trades/travel';

export const TRADES = ['Bakery', 'Pharmacy', 'Supermarket', 'Gym', 'Café', 'Clothes shop'];
const KEPT_APART = TRADES.slice(0, 4);

export const FOLLIES = [
  'No shops near',
  'At a rival’s door',
  'Mapping detail',
  'One back street',
  'Two at one door',
] as const;
export type Folly = (typeof FOLLIES)[number];

/** What a user gets by naming a trade, and then pressing at most one button. */
export const QUESTIONS: Record<string, (start: Scenario, city: City) => Scenario> = {
  'The default goal': (start) => start,
  'Win the most customers': (start, city) => withGoal(start, 'market', city),
  'The suggested goal and travel': (start, city) =>
    forPeopleNearby(start, suggestTravel(start.trade!), city),
  'Three stores, winning customers': (start, city) => ({
    ...withGoal(start, 'market', city),
    stores: 3,
  }),
};

/** The same tags, with each of the defaults that guard a site switched off. */
export const unguarded = (scenario: Scenario): Scenario => ({
  ...scenario,
  discountClusters: false,
  visitors: 0,
  spacing: 0,
  rules: { ...scenario.rules, shoppingStreets: false, rivalGap: 0 },
});

export function startingScenarios(planner: Planner): Scenario[] {
  const learner = new Learner(planner);
  return TRADES.map((trade) =>
    withAdvice(newScenario(planner.city), learner.learn(trade), planner.city),
  );
}

const metres = (a: Point, b: Point): number => straightDistance(true, a.x, a.y, b.x, b.y);

const businessesNear = ({ places }: City, site: Point): Place[] =>
  places.filter((place) => isBusiness(place.category) && metres(place, site) <= 150);

/** Whether most of what pulls a site is many places of one kind that is no business, such as bus stops. */
function restsOnDetail(city: City, plan: Plan, { reach }: Scenario, site: Site): boolean {
  const { index, influence, distance } = plan.surroundings(site.position).byCategory;
  const pulls = new Map<string, number[]>();
  index.forEach((place, at) => {
    const { category } = city.places[place];
    const pull = Math.max(0, influence[at]) * (reach! - distance[at]);
    pulls.set(category, [...(pulls.get(category) ?? []), pull]);
  });
  const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
  const total = sum([...pulls.values()].flat());
  return [...pulls].some(
    ([category, each]) => !isBusiness(category) && each.length >= 5 && sum(each) > total / 2,
  );
}

export interface Judged {
  trade: string;
  sites: Site[];
  follies: Folly[];
}

/** One question, asked for each trade. */
export function judgeSites(planner: Planner, scenarios: Scenario[]): Judged[] {
  const { city } = planner;
  const judged = scenarios.map((scenario): Judged => {
    const trade = scenario.trade!;
    const plan = planner.solve(scenario);
    const sites = chosenAmong(plan.solution);
    if (sites.length < scenario.stores)
      throw new Error(`${trade} lacks a site in ${city.meta.name}.`);
    const rivals = KEPT_APART.includes(trade)
      ? city.places.filter(({ category }) => category === trade)
      : [];
    const found: Partial<Record<Folly, boolean>> = {
      'No shops near': sites.some((site) => businessesNear(city, site).length < 2),
      'At a rival’s door': sites.some((site) => rivals.some((rival) => metres(rival, site) <= 50)),
      'Mapping detail': sites.some((site) => restsOnDetail(city, plan, scenario, site)),
      'Two at one door': sites.some((site, at) =>
        sites.slice(0, at).some((other) => metres(site, other) <= 50),
      ),
    };
    return { trade, sites, follies: FOLLIES.filter((folly) => found[folly]) };
  });
  // A small town may have one high street for every trade, but no back street suits four.
  for (const {
    sites: [site],
    follies,
  } of judged) {
    const sharing = judged.filter(({ sites }) => metres(sites[0], site) <= 100).length;
    if (sharing >= 4 && businessesNear(city, site).length < 5) follies.push('One back street');
  }
  return judged;
}

/** The share of a town's own shops that get a rank when they are brought as premises. */
export function shareRanked(planner: Planner, scenario: Scenario): number {
  const shortlist = planner.city.places.filter(({ category }) => isBusiness(category));
  const plan = planner.solve({ ...scenario, shortlist });
  const ranked = plan
    .rankShortlist()
    .filter(({ spot, brokenRules }) => spot && brokenRules.length === 0);
  return ranked.length / shortlist.length;
}
