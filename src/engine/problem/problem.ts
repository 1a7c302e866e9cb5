import type { CustomerModel } from '../customers/model';
import { goalOf } from '../goals';
import type { PlanNotice } from '../messages';
import { refuseOddCounts } from '../scenario/scenario';
import type { Scorers } from '../search/scorers';
import type { Query } from '../search/types';
import type { Store } from '../stores/store';
import { type Gathered, gatherSources } from './gather';
import { asIfMetres, type IndexedCity } from '../lookups/indexed-city';
import { streetsOf } from '../lookups/on-streets';
import { buildQuery } from './query';
import type { Resolved } from '../tags/resolve';
import { SiteRules } from '../rules/site-rules';
import { SHOPPING_METRES, shoppingStreetsOf } from '../rules/shopping-streets';
import { listStores, storesToAvoid } from '../stores/stores';
import { noticeWhatIf, supposeDoors, supposeStores } from '../stores/what-if';
import { TAG_FIELDS, type Tagged, weighPlaces } from '../tags/tagged';

const DEFAULT_SEPARATION_METRES = 500;

/** What a planner keeps from one search to the next. */
export interface SearchTools {
  city: IndexedCity;
  model: CustomerModel;
  scorers: Scorers;
}

/** A scenario, made ready to search. */
export interface Problem {
  scenario: Resolved;
  tagged: Tagged;
  /** Those that are there already, and the same as the scenario's "what if" leaves them for the search. */
  today: Store[];
  stores: Store[];
  whatIf: PlanNotice[];
  gathered: Gathered;
  siteRules: SiteRules;
  /** One of `shoppingSteps`. */
  shoppingMetres: number | undefined;
  /** For one new store. */
  query: Query;
  separation: number;
  /** When the work began that `searchMs` covers. */
  started: number;
}

export const keepsToShops = (scenario: Resolved): boolean =>
  scenario.rules.shoppingStreets && goalOf(scenario).keepsToShops;

/** How near the shops must be, in the order to try. Undefined is anywhere. */
export function shoppingSteps(city: IndexedCity, scenario: Resolved): (number | undefined)[] {
  const { rules, trade } = scenario;
  const isKept =
    keepsToShops(scenario) &&
    shoppingStreetsOf(streetsOf(city)).areKnown(rules.rivalGap > 0 ? trade : undefined);
  return isKept ? [...SHOPPING_METRES, undefined] : [undefined];
}

/** Whatever `earlier` worked out for the same tags or rules is reused. */
export function prepare(
  { city, model, scorers }: SearchTools,
  scenario: Resolved,
  shoppingMetres: number | undefined,
  earlier?: Problem,
): Problem {
  refuseOddCounts(scenario);
  const { rules } = scenario;
  const begun = performance.now();
  const sameTags =
    earlier && TAG_FIELDS.every((field) => earlier.scenario[field] === scenario[field]);
  const tagged = sameTags ? earlier.tagged : weighPlaces(city, model, scenario);
  const today = listStores(city, scenario, tagged);
  const stores = supposeStores(city, scenario, tagged, today);
  const weighing = performance.now() - begun;
  const rivals =
    rules.rivalGap > 0 ? supposeDoors(storesToAvoid(city, scenario, tagged), today, stores) : [];
  const siteRules = new SiteRules(city, rules, { shoppingMetres, rivals }, earlier?.siteRules);
  const started = performance.now() - weighing;
  const gathered = gatherSources(city, scenario, tagged, today, siteRules);
  const query = buildQuery(city, scorers.blocks, { scenario, tagged, gathered, stores });
  const separation = scenario.separation ?? asIfMetres(streetsOf(city), DEFAULT_SEPARATION_METRES);
  return {
    scenario,
    tagged,
    today,
    stores,
    whatIf: noticeWhatIf(today, stores),
    gathered,
    siteRules,
    shoppingMetres,
    query,
    separation,
    started,
  };
}

/** The first of the sources that are people. Where places are weighed, a tagged one is none. */
export const firstCounted = ({ scenario, gathered }: Problem): number =>
  goalOf(scenario).weighsPlaces ? gathered.firstResident : 0;
