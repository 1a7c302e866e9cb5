import type { CustomerModel } from '../customers/model';
import { refuseSitesWithStores } from '../scenario/scenario';
import type { Scorers } from '../search/scorers';
import type { Query } from '../search/types';
import { type Gathered, gatherSources } from './gather';
import { asIfMetres, type IndexedCity } from './indexed-city';
import { streetsOf } from './on-streets';
import { buildQuery } from './query';
import type { Resolved } from './resolve';
import { SiteRules } from './rules';
import { TAG_FIELDS, type Tagged, weighPlaces } from './tagged';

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
  gathered: Gathered;
  siteRules: SiteRules;
  /** For one new store. */
  query: Query;
  separation: number;
  /** When the work began that `searchMs` covers. */
  started: number;
}

/** Whatever `earlier` worked out for the same tags or rules is reused. */
export function prepare(
  { city, model, scorers }: SearchTools,
  scenario: Resolved,
  earlier?: Problem,
): Problem {
  refuseSitesWithStores(scenario);
  const siteRules = new SiteRules(city, scenario.rules, earlier?.siteRules);
  const started = performance.now();
  const sameTags =
    earlier && TAG_FIELDS.every((field) => earlier.scenario[field] === scenario[field]);
  const tagged = sameTags ? earlier.tagged : weighPlaces(city, model, scenario);
  const gathered = gatherSources(city, scenario, tagged);
  const query = buildQuery(city, scorers.blocks, scenario, tagged, gathered);
  const separation = scenario.separation ?? asIfMetres(streetsOf(city), DEFAULT_SEPARATION_METRES);
  return { scenario, tagged, gathered, siteRules, query, separation, started };
}

/** The first of the sources that are people. Under the paper's goal a tagged place is none. */
export const firstCounted = ({ scenario, gathered }: Problem): number =>
  scenario.goal === 'score' ? gathered.firstResident : 0;
