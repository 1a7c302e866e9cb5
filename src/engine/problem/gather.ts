import type { Place } from '../city/types';
import { InputError } from '../errors';
import { goalOf } from '../goals';
import { emptySources, firstFrom, pickSources, type Sources } from '../objectives/sources';
import type { PlanNotice } from '../messages';
import type { Store } from '../stores/store';
import { type PackedPlaces, unpackPlaces, type WeighedPlace } from '../tags/packed';
import { caseless } from '../text/fold';
import { restsOnEstimate, scaleOf } from './demand';
import type { IndexedCity } from '../lookups/indexed-city';
import type { Resolved } from '../tags/resolve';
import type { SiteRules } from '../rules/site-rules';
import type { Tagged } from '../tags/tagged';
import { demandAtHomes } from './segment';
import { withVisitors } from './visitors';

/** All that a scenario gives weight to, on the connected part that is searched. */
export interface Gathered {
  root: number;
  /** The connected `places` in order, then the `members`, then the residents and visitors. They have no caps yet. */
  sources: Sources;
  weighed: PackedPlaces;
  places(): WeighedPlace[];
  /** The places that count by their category, as indices into the city's. */
  members: Int32Array;
  firstMember: number;
  firstResident: number;
  notices: PlanNotice[];
}

/** Each category once, with the indices of its places. Only a goal that weighs places has any. */
function listCategories(
  city: IndexedCity,
  scenario: Resolved,
): { category: string; influence: number; members: number[] }[] {
  const listed = new Map<string, Resolved['categories'][number]>();
  for (const tag of goalOf(scenario).weighsPlaces ? scenario.categories : []) {
    const earlier = listed.get(caseless(tag.category)) ?? tag;
    if (earlier.influence !== tag.influence)
      throw new InputError({ code: 'category-twice', category: tag.category });
    listed.set(caseless(tag.category), tag);
  }
  return [...listed.values()].map((tag) => ({ ...tag, members: city.placesOf(tag.category) }));
}

/** The connected part with the most sources; on a tie, the longest. One that the rules allow comes first. */
function chooseRoot(city: IndexedCity, edges: Int32Array, rules: SiteRules): number {
  const { roots, edgeStart, edgeEnd } = city.tree;
  if (roots.length === 1) return roots[0];
  const counts = new Int32Array(roots.length);
  const starts = roots.map((root) => edgeStart[root]);
  // Nearly all are on one part, so the last one's is tried first.
  for (let at = 0, part = 0; at < edges.length; at++) {
    if (edges[at] < starts[part] || edges[at] >= edgeEnd[roots[part]])
      part = firstFrom(starts, edges[at] + 1) - 1;
    counts[part]++;
  }
  const lengths = city.partLengths();
  const parts = Array.from(roots, (root, at) => ({
    root,
    length: lengths.get(root)!,
    count: counts[at],
  }));
  parts.sort((a, b) => b.count - a.count || b.length - a.length);
  return (parts.find(({ root, count }) => count > 0 && rules.userAllows(root)) ?? parts[0]).root;
}

function leftOutResidents(city: IndexedCity, searched: Uint8Array): PlanNotice[] {
  const { people, estimated, total } = city.inhabitants();
  const first = searched.length - people.length;
  const lost = people.reduce((sum, count, at) => (searched[first + at] ? sum : sum + count), 0);
  if (lost === 0) return [];
  return [{ code: 'residents-disconnected', people: estimated ? null : lost, share: lost / total }];
}

/** The places that count by their category, in the city's order so that an edit moves no others. */
function listMembers(
  city: IndexedCity,
  categories: ReturnType<typeof listCategories>,
  tagged: Tagged,
  discount: Float64Array | null,
): { members: Int32Array; influenceOf: Float64Array } {
  const influenceOf = new Float64Array(categories.length > 0 ? city.places.length : 0);
  for (const { influence, members } of categories)
    for (let at = 0; at < members.length; at++)
      influenceOf[members[at]] = discount ? influence * discount[members[at]] : influence;
  if (categories.length > 0) {
    for (let at = 0; at < tagged.index.length; at++) influenceOf[tagged.index[at]] = 0;
    for (const { index } of tagged.mine) influenceOf[index] = 0;
  }
  const members = new Int32Array(influenceOf.length);
  let count = 0;
  for (let index = 0; index < influenceOf.length; index++)
    if (influenceOf[index] !== 0) members[count++] = index;
  return { members: members.subarray(0, count), influenceOf };
}

/** Every source, on whatever part of the network, and those of their places that the user added. */
function listSources(
  city: IndexedCity,
  tagged: Tagged,
  { members, influenceOf }: ReturnType<typeof listMembers>,
  scenario: Resolved,
): { all: Sources; own: Place[] } {
  const residents = scenario.residents > 0 ? city.inhabitants() : null;
  const { edge, offset } = city.placePositions();
  const firstMember = tagged.index.length;
  const firstResident = firstMember + members.length;
  const all = emptySources(firstResident + (residents?.edge.length ?? 0));
  const own: Place[] = [];
  all.weight.set(tagged.influence);
  for (let at = 0; at < firstResident; at++) {
    const index = at < firstMember ? tagged.index[at] : members[at - firstMember];
    const added = index < edge.length ? null : (own[index - edge.length] = tagged.placeAt(index));
    all.edge[at] = added ? added.edge : edge[index];
    all.offset[at] = added ? added.offset : offset[index];
    if (at >= firstMember) all.weight[at] = influenceOf[index];
  }
  if (residents) {
    const influence = scenario.residents * scaleOf(city, scenario);
    all.edge.set(residents.edge, firstResident);
    all.offset.set(residents.offset, firstResident);
    const demand = demandAtHomes(residents, scenario.segment);
    for (let at = 0; at < demand.length; at++)
      all.weight[firstResident + at] = demand[at] * influence;
  }
  return { all, own };
}

export function gatherSources(
  city: IndexedCity,
  scenario: Resolved,
  tagged: Tagged,
  stores: Store[],
  rules: SiteRules,
): Gathered {
  const categories = listCategories(city, scenario);
  const discount =
    scenario.discountClusters && categories.length > 0 ? city.clusters().weight : null;
  const listed = listMembers(city, categories, tagged, discount);
  const { all, own } = listSources(city, tagged, listed, scenario);
  const root = chooseRoot(city, all.edge, rules);
  const [edgeStart, edgeEnd] = [city.tree.edgeStart[root], city.tree.edgeEnd[root]];
  const searched = new Uint8Array(all.edge.length);
  const kept = new Int32Array(all.edge.length);
  let count = 0;
  for (let at = 0; at < all.edge.length; at++) {
    if (all.edge[at] < edgeStart || all.edge[at] >= edgeEnd) continue;
    searched[at] = 1;
    kept[count++] = at;
  }
  const isWhole = count === all.edge.length;

  const { index, influence, source } = tagged;
  const weighed = { index, influence, source, connected: searched.slice(0, index.length), own };
  const places = (): WeighedPlace[] => unpackPlaces(weighed, city);
  const leftOut = weighed.connected.includes(0)
    ? places().filter(({ connected }) => !connected)
    : [];
  const members = isWhole
    ? listed.members
    : listed.members.filter((_, at) => searched[index.length + at]);
  const empty = categories.filter((tag) => tag.members.length === 0);
  const notices: PlanNotice[] = [];
  if (leftOut.length > 0)
    notices.push({ code: 'disconnected', places: leftOut.map(({ id, name }) => ({ id, name })) });
  if (members.length < listed.members.length)
    notices.push({ code: 'members-disconnected', count: listed.members.length - members.length });
  if (empty.length > 0)
    notices.push({ code: 'empty-categories', names: empty.map(({ category }) => category) });
  if (!isWhole && scenario.residents > 0) notices.push(...leftOutResidents(city, searched));
  if (restsOnEstimate(city, scenario))
    notices.push({ code: 'residents-estimated', population: scenario.population });
  const firstMember = index.length - leftOut.length;
  const firstResident = firstMember + members.length;
  const sources = isWhole ? all : pickSources(all, kept.subarray(0, count));
  return {
    root,
    sources: withVisitors(city, scenario, stores, { root, sources, firstResident }),
    weighed,
    places,
    members,
    firstMember,
    firstResident,
    notices,
  };
}
