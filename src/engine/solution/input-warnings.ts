// What may make an answer about people wrong, although it is right for its inputs.
import { goalOf } from '../goals';
import type { PlanNotice } from '../messages';
import type { IndexedCity } from '../lookups/indexed-city';
import { findNamesakes } from '../stores/namesakes';
import { streetsOf } from '../lookups/on-streets';
import type { Problem } from '../problem/problem';
import { reachInTicks } from '../problem/query';
import { ownedBy } from '../stores/store';

/** With fewer points than this, nobody takes them for a census. */
const FEWEST_CENTRES = 100;

function offerNamesakes(city: IndexedCity, { scenario, tagged }: Problem): PlanNotice[] {
  const places = findNamesakes(city, scenario, tagged).map((index) => {
    const { id, name } = city.places[index];
    return { id, name };
  });
  return places.length > 0
    ? [{ code: 'named-like-ours', places, countAs: scenario.namesakes }]
    : [];
}

function findMissingRivals(city: IndexedCity, { scenario, stores }: Problem): PlanNotice[] {
  const { trade } = scenario;
  if (trade && city.placesOf(trade).length > 0) return [];
  if (ownedBy(stores, 'rival').length === 0) return [{ code: 'no-rivals', trade }];
  return trade ? [{ code: 'only-tagged-rivals', trade }] : [];
}

/** A site can just reach several far-apart centres, and be credited with all their people. */
function isCoarse(city: IndexedCity, { scenario, query }: Problem): boolean {
  const points = scenario.residents > 0 ? (streetsOf(city).residents?.people.length ?? 0) : 0;
  const roadForEach = city.partLengths().get(query.root)! / points;
  return (
    goalOf(scenario).findsUnserved &&
    points >= FEWEST_CENTRES &&
    roadForEach > reachInTicks(city, scenario)
  );
}

export function warnAboutInputs(city: IndexedCity, problem: Problem): PlanNotice[] {
  const { countsPeople, usesPull } = goalOf(problem.scenario);
  if (!countsPeople) return [];
  return [
    ...findMissingRivals(city, problem),
    ...(usesPull ? offerNamesakes(city, problem) : []),
    ...(isCoarse(city, problem) ? [{ code: 'residents-coarse' } as const] : []),
  ];
}
