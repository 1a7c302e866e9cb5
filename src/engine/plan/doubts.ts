// What may make an answer about people wrong, although it is right for its inputs.
import type { PlanNotice } from '../messages';
import { fold } from '../text/fold';
import type { IndexedCity } from './indexed-city';
import { streetsOf } from './on-streets';
import type { Problem } from './problem';
import { reachInTicks } from './query';
import { listStores } from './stores';

/** With fewer points than this, nobody takes them for a census. */
const FEWEST_CENTRES = 100;
const MOST_WORDS = 12;

const wordsOf = (text: string): string[] => fold(text).trim().split(' ');

/** Every run of a name's words, joined: "Supermercado Ta - Ta" has "tata". */
function runsOf(name: string): string[] {
  const words = wordsOf(name).slice(0, MOST_WORDS);
  return words.flatMap((_, start) =>
    words.slice(start).map((__, length) => words.slice(start, start + length + 1).join('')),
  );
}

/** A map spells a chain in several ways, and only some of its stores carry the brand. */
function findNamesakes(city: IndexedCity, { scenario, tagged }: Problem): PlanNotice[] {
  const brands = new Set(
    tagged.mine.flatMap(({ place }) => (place.brand ? wordsOf(place.brand).join('') : [])),
  );
  if (brands.size === 0 || !scenario.trade) return [];
  const decided = new Set([...tagged.index, ...tagged.mine.map(({ index }) => index)]);
  const places = city
    .placesOf(scenario.trade)
    .filter((index) => !decided.has(index))
    .map((index) => city.places[index])
    .filter(({ name, brand = '' }) => [name, brand].flatMap(runsOf).some((run) => brands.has(run)))
    .map(({ id, name }) => ({ id, name }));
  return places.length > 0 ? [{ code: 'rivals-named-like-ours', places }] : [];
}

function findMissingRivals(city: IndexedCity, { scenario, tagged }: Problem): PlanNotice[] {
  const { trade } = scenario;
  if (trade && city.placesOf(trade).length > 0) return [];
  if (listStores(city, scenario, tagged).every(({ ours }) => ours))
    return [{ code: 'no-rivals', trade }];
  return trade ? [{ code: 'only-tagged-rivals', trade }] : [];
}

/** A site can just reach several far-apart centres, and be credited with all their people. */
function isCoarse(city: IndexedCity, { scenario, query }: Problem): boolean {
  const points = scenario.residents > 0 ? (streetsOf(city).residents?.people.length ?? 0) : 0;
  const roadForEach = city.partLengths().get(query.root)! / points;
  return (
    scenario.goal === 'cover' &&
    points >= FEWEST_CENTRES &&
    roadForEach > reachInTicks(city, scenario)
  );
}

export function doubtsAbout(city: IndexedCity, problem: Problem): PlanNotice[] {
  const { goal } = problem.scenario;
  if (goal === 'score') return [];
  return [
    ...findMissingRivals(city, problem),
    ...(goal === 'market' ? findNamesakes(city, problem) : []),
    ...(isCoarse(city, problem) ? [{ code: 'residents-coarse' } as const] : []),
  ];
}
