// Finds the stores that a scenario has already: ours, and the rivals.
import type { Place } from '../city/types';
import { goalOf } from '../goals';
import type { IndexedCity } from '../lookups/indexed-city';
import { caseless } from '../text/fold';
import { drawsOf } from './draw';
import { findNamesakes } from './namesakes';
import type { Resolved } from '../tags/resolve';
import type { Tagged } from '../tags/tagged';
import type { Store } from './store';

/** The trade's places, without those that are among `listed` or are mapped twice. */
function othersOfTrade(city: IndexedCity, scenario: Resolved, listed: number[]): number[] {
  if (!scenario.trade) return [];
  const originalOf = (index: number): number =>
    scenario.discountClusters ? (city.clusters().original[index] ?? index) : index;
  const counted = new Set(listed.map(originalOf));
  return city
    .placesOf(scenario.trade)
    .filter((index) => originalOf(index) === index && !counted.has(index));
}

/** Ours, then the negative places where the goal takes them for rivals, and then the rest of the trade. */
export function listStores(city: IndexedCity, scenario: Resolved, tagged: Tagged): Store[] {
  const { weighsPlaces, usesPull } = goalOf(scenario);
  const drawOf = drawsOf(scenario, tagged);
  const mine = tagged.mine.map(({ index }) => index);
  const listed = weighsPlaces ? mine : [...mine, ...tagged.index.subarray(tagged.positiveCount)];
  const claimsNamesakes = usesPull && scenario.namesakes === 'ours';
  const ours = new Set([
    ...mine,
    ...(claimsNamesakes ? findNamesakes(city, scenario, tagged) : []),
  ]);
  return [...listed, ...othersOfTrade(city, scenario, listed)].map((index, at) => {
    const { id, name, x, y, edge, offset } = tagged.placeAt(index);
    const facts = { ...tagged.facts.get(index), size: tagged.sizes.get(index) };
    return {
      ...facts,
      id,
      name: name || id,
      x,
      y,
      index,
      edge,
      offset,
      owner: ours.has(index) ? 'ours' : 'rival',
      isTagged: at < listed.length,
      draw: drawOf(facts),
    };
  });
}

/** The stores that `rivalGap` keeps a site from. Those that the user asked to be near are not among them. */
export function storesToAvoid(city: IndexedCity, scenario: Resolved, tagged: Tagged): Place[] {
  const { trade = '', categories, learned } = scenario;
  const { weighsPlaces } = goalOf(scenario);
  const { index, positiveCount, mine, placeAt } = tagged;
  const isOwnKind = (category: string): boolean => caseless(category) === caseless(trade);
  const own = categories.find((tag) => isOwnKind(tag.category))?.influence ?? 0;
  const isWanted = weighsPlaces && own > 0 && own !== learned?.own.learned;
  const wanted = new Set(index.subarray(0, positiveCount));
  const ofTrade = trade && !isWanted ? city.placesOf(trade).filter((at) => !wanted.has(at)) : [];
  // Where negative places only push, one of another category is no rival.
  const negative = Array.from(index.subarray(positiveCount), placeAt).filter(
    ({ category }) => !weighsPlaces || category === '' || isOwnKind(category),
  );
  return [...new Set([...ofTrade.map(placeAt), ...negative, ...mine.map(({ place }) => place)])];
}
