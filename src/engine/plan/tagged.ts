import type { Place } from '../city/types';
import type { NamedPlace } from '../customers/input';
import type { CustomerModel } from '../customers/model';
import { InputError } from '../errors';
import type { PlanNotice } from '../messages';
import type { IndexedCity } from './indexed-city';
import type { Scenario } from '../scenario/scenario';

/** A place that a scenario names, with the influence that was set for it, if any. */
export type Found = NamedPlace & { place: Place; influence?: number };

/** The places that were tagged one by one. */
export interface Tagged {
  /** The positive places, then the negative ones. Our own stores are neither. */
  found: Found[];
  positiveCount: number;
  influences: ReturnType<CustomerModel['influences']>;
  mine: Found[];
  references: NamedPlace[];
  /** 1 for each of the city's places that is positive, negative or ours, and so ignores its category. */
  hasOwnTag: Uint8Array;
  notices: PlanNotice[];
}

type Tag = Scenario['positive'][number];

/** The fields that decide `Tagged`, so that it can be kept while they stay the same. */
export const TAG_FIELDS = [
  'positive',
  'negative',
  'reference',
  'mine',
  'ownPlaces',
  'similarity',
  'tagInfluence',
] as const;

function createFinder(city: IndexedCity, scenario: Scenario): (tags: Tag[]) => Found[] {
  const own = new Map(scenario.ownPlaces.map((place, at) => [place.id, at]));
  const placeIndex = city.placeIndex();
  const ownPlace = (at: number, influence?: number): Found => {
    const added = scenario.ownPlaces[at];
    const joined = city.snapper().snap(added);
    if (!joined) throw new InputError({ code: 'own-place-off-street', name: added.name });
    const place = { ...added, category: '', ...joined };
    return { id: added.id, name: added.name, index: null, place, influence };
  };
  return (tags) => {
    // For the city's places and then the user's, 1 + the index in `found`. A place listed twice counts once.
    const seen = new Int32Array(
      tags.length > 0 ? city.places.length + scenario.ownPlaces.length : 0,
    );
    const found: Found[] = [];
    for (const { id, influence } of tags) {
      const added = own.size > 0 ? own.get(id) : undefined;
      const index = added === undefined ? placeIndex.get(id) : city.places.length + added;
      if (index === undefined)
        throw new InputError({ code: 'unknown-place', id, city: city.meta.name });
      if (seen[index] > 0) {
        if (found[seen[index] - 1].influence === influence) continue;
        throw new InputError({ code: 'tagged-twice', id });
      }
      const place = city.places[index];
      seen[index] = found.push(
        added === undefined
          ? { id, name: place.name || id, index, place, influence }
          : ownPlace(added, influence),
      );
    }
    return found;
  };
}

/** Finds a scenario's places, and gives each its influence. */
export function weighPlaces(city: IndexedCity, model: CustomerModel, scenario: Scenario): Tagged {
  const findAll = createFinder(city, scenario);
  const mine = findAll(scenario.mine);
  const ours = new Set(mine.map(({ place }) => place.id));
  const [positive, negative] = [scenario.positive, scenario.negative].map((tags) =>
    ours.size > 0 ? findAll(tags).filter(({ place }) => !ours.has(place.id)) : findAll(tags),
  );
  const found = positive.concat(negative);
  const references = findAll(scenario.reference.map((id) => ({ id })));
  const influences = model.influences({
    tagged: found,
    references,
    similarity: scenario.similarity,
    fallback: scenario.tagInfluence,
  });
  const hasOwnTag = new Uint8Array(city.places.length);
  for (const list of [found, mine])
    for (const { index } of list) if (index !== null) hasOwnTag[index] = 1;
  return {
    found,
    positiveCount: positive.length,
    influences,
    mine,
    references,
    hasOwnTag,
    notices: influences.notices,
  };
}
