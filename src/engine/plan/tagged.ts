import type { Place } from '../city/types';
import type { NamedPlace } from '../customers/input';
import type { CustomerModel } from '../customers/model';
import { InputError } from '../errors';
import type { PlanNotice } from '../messages';
import type { Query } from '../search/types';
import { toTicks, type IndexedCity } from './indexed-city';
import type { Scenario } from './scenario';
import type { WeighedPlace } from './types';

export interface Tagged {
  places: WeighedPlace[];
  /** Its sources are the connected `places`, in order. */
  query: Query;
  references: NamedPlace[];
  notices: PlanNotice[];
}

type Found = NamedPlace & { place: Place; influence?: number };

function createFinder(
  city: IndexedCity,
  scenario: Scenario,
): (tags: Scenario['positive']) => Found[] {
  const own = new Map(scenario.ownPlaces.map((place) => [place.id, place]));
  const placeIndex = city.placeIndex();
  const find = ({ id, influence }: Scenario['positive'][number]): Found => {
    const added = own.get(id);
    if (added) {
      const joined = city.snapper().snap(added);
      if (!joined) throw new InputError({ code: 'own-place-off-street', name: added.name });
      const place = { ...added, category: '', ...joined };
      return { id, name: added.name, index: null, place, influence };
    }
    const index = placeIndex.get(id);
    if (index === undefined) {
      throw new InputError({ code: 'unknown-place', id, city: city.meta.name });
    }
    const place = city.places[index];
    return { id, name: place.name || id, index, place, influence };
  };
  return (tags) => {
    // A place listed twice counts once.
    const seen = new Map<string, (typeof tags)[number]>();
    const found: Found[] = [];
    for (const tag of tags) {
      const earlier = seen.get(tag.id);
      if (!earlier) {
        seen.set(tag.id, tag);
        found.push(find(tag));
      } else if (earlier.influence !== tag.influence) {
        throw new InputError({ code: 'tagged-twice', id: tag.id });
      }
    }
    return found;
  };
}

/** The connected part with the most tagged places; on a tie, the longest. */
function chooseRoot(city: IndexedCity, tagged: Found[]): number {
  const { roots, edgeStart, edgeEnd } = city.tree;
  if (roots.length === 1) return roots[0];
  const parts = [...city.partLengths()].map(([root, length]) => {
    const inside = tagged.filter(
      ({ place }) => place.edge >= edgeStart[root] && place.edge < edgeEnd[root],
    );
    return { root, length, count: inside.length };
  });
  return parts.sort((a, b) => b.count - a.count || b.length - a.length)[0].root;
}

/** Finds a scenario's places, gives each its influence, and chooses the part to search. */
export function weighPlaces(city: IndexedCity, model: CustomerModel, scenario: Scenario): Tagged {
  const findAll = createFinder(city, scenario);
  const positive = findAll(scenario.positive);
  const tagged = positive.concat(findAll(scenario.negative));
  const references = findAll(scenario.reference.map((id) => ({ id })));
  const influences = model.influences({ tagged, references, similarity: scenario.similarity });
  const root = chooseRoot(city, tagged);
  const { edgeStart, edgeEnd } = city.tree;

  const query: Query = { root, sources: [] };
  if (scenario.reach !== undefined) query.reach = Math.max(1, toTicks(city, scenario.reach));
  const places = tagged.map(({ id, name, place }, at): WeighedPlace => {
    const { category, x, y, edge, offset } = place;
    const influence = at < positive.length ? influences.sizes[at] : 0 - influences.sizes[at];
    const connected = edge >= edgeStart[root] && edge < edgeEnd[root];
    if (connected) query.sources.push({ edge, offset, weight: influence });
    const source = influences.sources[at];
    return { id, name, category, x, y, position: { edge, offset }, influence, source, connected };
  });

  const notices = [...influences.notices];
  const leftOut = places.filter(({ connected }) => !connected);
  if (leftOut.length > 0) {
    notices.push({ code: 'disconnected', places: leftOut.map(({ id, name }) => ({ id, name })) });
  }
  return { places, query, references, notices };
}
