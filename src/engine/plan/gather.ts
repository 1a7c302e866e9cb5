import { InputError } from '../errors';
import { emptySources, pickSources, type Sources } from '../goals/sources';
import type { PlanNotice } from '../messages';
import type { IndexedCity } from './indexed-city';
import type { Scenario } from '../scenario/scenario';
import type { Tagged } from './tagged';
import type { WeighedPlace } from './types';
import { folded } from '../scenario/zones';

/** All that a scenario gives weight to, on the connected part that is searched. */
export interface Gathered {
  root: number;
  /** The connected `places` in order, then the `members`, then the residents. They have no caps yet. */
  sources: Sources;
  places: WeighedPlace[];
  /** The places that count by their category, as indices into the city's. */
  members: Int32Array;
  firstMember: number;
  firstResident: number;
  notices: PlanNotice[];
}

/** Each category once, with the indices of its places. Categories count under the paper's goal alone. */
function listCategories(
  city: IndexedCity,
  { categories, goal }: Scenario,
): { category: string; influence: number; members: number[] }[] {
  const listed = new Map<string, Scenario['categories'][number]>();
  for (const tag of goal === 'score' ? categories : []) {
    const earlier = listed.get(folded(tag.category)) ?? tag;
    if (earlier.influence !== tag.influence)
      throw new InputError({ code: 'category-twice', category: tag.category });
    listed.set(folded(tag.category), tag);
  }
  return [...listed.values()].map((tag) => ({ ...tag, members: city.placesOf(tag.category) }));
}

/** The connected part with the most sources; on a tie, the longest. */
function chooseRoot(city: IndexedCity, edges: Int32Array): number {
  const { roots, edgeStart, edgeEnd } = city.tree;
  if (roots.length === 1) return roots[0];
  const parts = [...city.partLengths()].map(([root, length]) => {
    let count = 0;
    for (let at = 0; at < edges.length; at++)
      if (edges[at] >= edgeStart[root] && edges[at] < edgeEnd[root]) count++;
    return { root, length, count };
  });
  return parts.sort((a, b) => b.count - a.count || b.length - a.length)[0].root;
}

function leftOutResidents(people: Float32Array, isSearched: (at: number) => boolean): PlanNotice[] {
  let [lost, total] = [0, 0];
  people.forEach((count, at) => {
    total += count;
    if (!isSearched(at)) lost += count;
  });
  return lost > 0 ? [{ code: 'residents-disconnected', people: lost, share: lost / total }] : [];
}

export function gatherSources(city: IndexedCity, scenario: Scenario, tagged: Tagged): Gathered {
  const { found, positiveCount, influences, hasOwnTag } = tagged;
  const residents = scenario.residents > 0 ? city.residents : null;
  if (scenario.residents > 0 && !residents)
    throw new InputError({ code: 'no-residents', city: city.meta.name });
  const categories = listCategories(city, scenario);
  const byCategory = new Float64Array(categories.length > 0 ? city.places.length : 0);
  for (const { influence, members } of categories) {
    for (const index of members) if (!hasOwnTag[index]) byCategory[index] = influence;
  }
  // In the city's order, so that an edit leaves the others where they were.
  const listed: number[] = [];
  for (let index = 0; index < byCategory.length; index++)
    if (byCategory[index] !== 0) listed.push(index);

  const firstResident = found.length + listed.length;
  const all = emptySources(firstResident + (residents?.edge.length ?? 0));
  for (let at = 0; at < firstResident; at++) {
    const place = at < found.length ? found[at].place : city.places[listed[at - found.length]];
    all.edge[at] = place.edge;
    all.offset[at] = place.offset;
    if (at >= found.length) all.weight[at] = byCategory[listed[at - found.length]];
    else all.weight[at] = at < positiveCount ? influences.sizes[at] : 0 - influences.sizes[at];
  }
  if (residents) {
    all.edge.set(residents.edge, firstResident);
    all.offset.set(residents.offset, firstResident);
    residents.people.forEach(
      (people, at) => (all.weight[firstResident + at] = people * scenario.residents),
    );
  }

  const root = chooseRoot(city, all.edge);
  const [edgeStart, edgeEnd] = [city.tree.edgeStart[root], city.tree.edgeEnd[root]];
  const isSearched = (at: number): boolean => all.edge[at] >= edgeStart && all.edge[at] < edgeEnd;
  const places = found.map(({ id, name, index, place }, at): WeighedPlace => ({
    id,
    name,
    index,
    category: place.category,
    x: place.x,
    y: place.y,
    position: { edge: place.edge, offset: place.offset },
    influence: all.weight[at],
    source: influences.sources[at],
    connected: isSearched(at),
  }));
  const leftOut = places
    .filter(({ connected }) => !connected)
    .map(({ id, name }) => ({ id, name }));
  const members = Int32Array.from(listed.filter((_, at) => isSearched(found.length + at)));
  const empty = categories
    .filter((tag) => tag.members.length === 0)
    .map(({ category }) => category);
  const notices: PlanNotice[] = [];
  if (leftOut.length > 0) notices.push({ code: 'disconnected', places: leftOut });
  if (empty.length > 0) notices.push({ code: 'empty-categories', names: empty });
  const kept: number[] = [];
  const isWhole = all.edge.every((edge) => edge >= edgeStart && edge < edgeEnd);
  if (!isWhole) {
    for (let at = 0; at < all.edge.length; at++) if (isSearched(at)) kept.push(at);
    if (residents)
      notices.push(...leftOutResidents(residents.people, (at) => isSearched(firstResident + at)));
  }
  const firstMember = places.length - leftOut.length;
  return {
    root,
    sources: isWhole ? all : pickSources(all, kept),
    places,
    members,
    firstMember,
    firstResident: firstMember + members.length,
    notices,
  };
}
