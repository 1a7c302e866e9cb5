import type { IndexedCity } from '../lookups/indexed-city';
import { findColumn } from '../residents/columns';
import type { Resolved } from '../tags/resolve';

/** The people whom figures count. */
export interface Demand {
  /**
   * Residents who were counted, modelled, estimated and scaled to a typed total, or only estimated;
   * or tagged places alone. Of the last two, only shares mean anything.
   */
  kind: 'counted' | 'modelled' | 'scaled' | 'estimated' | 'tagged';
  total: number;
  /** The influence of one of them, by which a score becomes people. */
  each: number;
  /**
   * Present where the figures are of a segment, and so may not be people. `column` is its name, if
   * it is one count as the file has it.
   */
  segment?: { column?: string };
}

type Counting = Pick<Resolved, 'population'>;

/** How many people each of the city's stands for. Only an estimate is scaled to the typed total. */
export function scaleOf(city: IndexedCity, { population }: Counting): number {
  const { estimated, total } = city.inhabitants();
  return estimated && population !== undefined && total > 0 ? population / total : 1;
}

export const isRough = ({ kind }: Demand): boolean => kind === 'estimated' || kind === 'scaled';

/** Whether a scenario's sites are chosen by an estimate of where people live. */
export const restsOnEstimate = (city: IndexedCity, { residents }: Resolved): boolean =>
  residents > 0 && city.inhabitants().estimated;

/** All the town's residents. */
export function townOf(city: IndexedCity, scenario: Counting): Demand {
  const { estimated, modelled, total } = city.inhabitants();
  const known = modelled ? 'modelled' : 'counted';
  const guessed = scenario.population === undefined ? 'estimated' : 'scaled';
  return { kind: estimated ? guessed : known, total: total * scaleOf(city, scenario), each: 1 };
}

function segmentOf(city: IndexedCity, { segment, residents }: Resolved): Pick<Demand, 'segment'> {
  if (residents === 0 || segment.length === 0) return {};
  const homes = city.inhabitants();
  const [{ column: name, weight }] = segment;
  const column = segment.length === 1 && weight === 1 ? findColumn(homes, name) : undefined;
  if (column?.values === homes.people) return {};
  return { segment: column?.kind === 'count' ? { column: column.name } : {} };
}

/** All the demand that a search counts. */
export function demandOf(city: IndexedCity, scenario: Resolved, weights: Float64Array): Demand {
  const each = scenario.residents || 1;
  let total = 0;
  for (let at = 0; at < weights.length; at++) if (weights[at] > 0) total += weights[at];
  const kind = scenario.residents > 0 ? townOf(city, scenario).kind : 'tagged';
  return { kind, total: total / each, each, ...segmentOf(city, scenario) };
}
