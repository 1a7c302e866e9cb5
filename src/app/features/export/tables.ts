import type { City } from '../../../engine/city/types';
import { goalOf, GOALS } from '../../../engine/goals';
import { hasWhatIf } from '../../../engine/scenario/what-if';
import { addsOf } from '../../../engine/solution/solution';
import type { Spot } from '../../../engine/solution/types';
import { unitIn } from '../../../engine/modes';
import { describeBreach } from '../../../words/rules';
import { say } from '../../../words/say';
import { COMMAND_FORMATTER } from '../../../words/formatters';
import { findStore, streetOf } from '../../shared/city/places';
import type { Findings } from '../../shared/findings/findings';
import { type Entry, nameOf } from '../../shared/findings/premises/entries';
import { type Fields, inHundredths, type Row } from './row';
import { forecastFields, storeRows } from './store-rows';

const gapUnit = (city: City, { scenario }: Findings): string =>
  goalOf(scenario).countsPeople ? 'demand' : unitIn(city.network, scenario.travel);

const withinReach = ({ scenario: { reach } }: Findings, spot: Spot | null): Row['catchment'] =>
  spot && reach !== undefined ? { position: spot.position, limit: reach } : undefined;

/** The rows are of a town that is only supposed, and may be read far from the scenario. */
const whatIfField = ({ scenario }: Findings): Fields =>
  hasWhatIf(scenario) ? { what_if: true } : {};

/** They follow the new sites, from which `action` tells them apart. */
function closureRows(city: City, findings: Findings): Row[] {
  const { solution, shifts, outcome } = findings;
  const { closing, score, bound, goal } = solution;
  return (closing?.stores ?? []).map((store) => ({
    at: store,
    fields: {
      rank: null,
      street: streetOf(city, store.id),
      cross_street: null,
      score: null,
      gap: null,
      unit: gapUnit(city, findings),
      address: null,
      neighbourhood: null,
      action: 'close',
      store_id: store.id,
      store_name: store.name,
      ...(shifts && {
        customers_before: inHundredths(shifts.stores.find(({ id }) => id === store.id)?.before),
      }),
      ...(GOALS[goal].countsPeople && {
        net_people: inHundredths(outcome!.gain - outcome!.lost),
        people_basis: solution.demand.kind,
      }),
      set_score: score,
      set_bound: bound,
      ...whatIfField(findings),
    },
  }));
}

function siteRows(city: City, findings: Findings): Row[] {
  const { sites, together, closing, goal, demand, bound } = findings.solution;
  const opened = sites.map((site, at) => ({
    at: site,
    catchment: withinReach(findings, site),
    fields: {
      rank: site.rank,
      street: site.street,
      cross_street: site.crossStreet,
      score: site.score,
      gap: site.gap,
      unit: gapUnit(city, findings),
      address: site.address,
      neighbourhood: site.neighbourhood,
      ...(findings.scenario.travel !== 'distance' && { travel: findings.scenario.travel }),
      ...(GOALS[goal].countsPeople && {
        goal,
        people: inHundredths(site.gain! / demand.each),
        people_basis: demand.kind,
        people_in_town: inHundredths(demand.total),
      }),
      ...(together && {
        adds: addsOf(findings.solution)[at],
        pinned: together.pinned[at] !== null,
        set_score: findings.solution.score,
        set_bound: bound,
      }),
      ...(closing && { action: together || at === 0 ? 'open' : 'runner-up' }),
      ...(findings.forecasts[at] && forecastFields(findings, findings.forecasts[at])),
      ...whatIfField(findings),
    },
  }));
  return [...opened, ...closureRows(city, findings)];
}

/** Those tagged by hand, those within reach of the best site that count by category, and rivals that lose people. */
function placeRows(
  city: City,
  { scenario, solution, distances, pulls, pushes, outcome }: Findings,
): Row[] {
  const ours = new Set(scenario.mine.map(({ id }) => id));
  const losses = new Map(outcome?.losses.map(({ id, people }) => [id, people]));
  const references = new Set(scenario.reference);
  const positive = new Set(scenario.positive.map(({ id }) => id));
  const byHand = solution.places.map((place, at) => ({
    ...place,
    tag: positive.has(place.id) ? 'positive' : 'negative',
    distance: distances[at],
  }));
  const byCategory = Object.entries({ positive: pulls, negative: pushes }).flatMap(
    ([tag, { places }]) =>
      places.filter(({ source }) => source === 'category').map((place) => ({ ...place, tag })),
  );
  const weighed = new Map([...byHand, ...byCategory].map((place) => [place.id, place]));
  return [...new Set([...weighed.keys(), ...references, ...ours, ...losses.keys()])].map((id) => {
    const place = findStore(city, scenario, id)!;
    const counted = weighed.get(id) ?? null;
    return {
      at: place,
      fields: {
        id,
        name: place.name,
        category: place.category,
        tag: counted?.tag ?? (ours.has(id) ? 'mine' : losses.has(id) ? 'rival' : 'reference'),
        is_reference: references.has(id),
        influence: counted && Math.abs(counted.influence),
        influence_basis: counted && counted.source,
        distance_to_best_site: counted && counted.distance,
        unit: unitIn(city.network, scenario.travel),
        interpolated: place.interpolated ?? false,
        ...(goalOf(scenario).usesPull && {
          people_lost: inHundredths(losses.get(id) ?? 0),
          people_basis: solution.demand.kind,
        }),
      },
    };
  });
}

/** In the network's unit, as every column is. */
function problemOf({ problem, brokenRules }: Entry): string | null {
  if (problem) return say(problem, COMMAND_FORMATTER);
  return brokenRules.length > 0 ? describeBreach(brokenRules, COMMAND_FORMATTER) : null;
}

function shortlistRows(city: City, findings: Findings): Row[] {
  const { goal, demand } = findings.solution;
  return findings.entries.map((entry) => ({
    at: entry,
    catchment: withinReach(findings, entry.spot),
    fields: {
      rank: entry.rank,
      letter: entry.letter,
      id: entry.id,
      name: nameOf(entry),
      rent: entry.rent ?? null,
      gap: entry.spot && entry.spot.gap,
      unit: gapUnit(city, findings),
      best_value: entry.onSkyline,
      problem: problemOf(entry),
      ...(GOALS[goal].countsPeople && {
        people: entry.spot && inHundredths(entry.spot.gain! / demand.each),
        people_basis: demand.kind,
      }),
      ...(entry.forecast && {
        ...forecastFields(findings, entry.forecast),
        rent_period: findings.scenario.rentPeriod,
        rent_share_low: entry.rentShare?.low ?? null,
        rent_share_high: entry.rentShare?.high ?? null,
      }),
      ...whatIfField(findings),
    },
  }));
}

export const TABLES = {
  sites: siteRows,
  places: placeRows,
  shortlist: shortlistRows,
  stores: storeRows,
};
