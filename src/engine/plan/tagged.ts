import type { Place } from '../city/types';
import type { NamedPlace } from '../customers/input';
import type { CustomerModel } from '../customers/model';
import { InputError } from '../errors';
import { lazy } from '../lazy';
import type { PlanNotice } from '../messages';
import type { Scenario } from '../scenario/scenario';
import { sharedEnds } from './changes';
import type { IndexedCity } from './indexed-city';
import { SOURCES } from './transfer';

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

/** A place with the influence that was set for it, if any. */
export interface Found {
  index: number;
  place: Place;
  influence?: number;
}

/** A list of a scenario, with the index of each place. Those that the user added follow the city's. */
interface Listed {
  tags: Tag[];
  index: Int32Array;
}

/** The places that were tagged one by one. There can be many thousands, so they are columns. */
export interface Tagged {
  /** The positive places, then the negative ones. Our own stores are neither. */
  index: Int32Array;
  /** Signed. */
  influence: Float64Array;
  /** Indices into SOURCES. */
  source: Uint8Array;
  positiveCount: number;
  mine: Found[];
  references: NamedPlace[];
  placeAt(index: number): Place;
  notices: PlanNotice[];
  /** For the next edit, which then looks up only the ids that it changed. */
  listed: { positive: Listed; negative: Listed; ownPlaces: Scenario['ownPlaces'] };
}

const [LISTED, LEFT_OUT] = [1, 2];

class Finder {
  private readonly own: Map<string, number>;
  private readonly joined: Place[] = [];

  constructor(
    private readonly city: IndexedCity,
    private readonly ownPlaces: Scenario['ownPlaces'],
  ) {
    this.own = new Map(ownPlaces.map(({ id }, at) => [id, city.places.length + at]));
  }

  list(tags: Tag[], earlier?: Listed): Listed {
    const { city, own } = this;
    const placeIndex = city.placeIndex();
    const index = new Int32Array(tags.length);
    const { head, tail } = sharedEnds(earlier?.tags ?? [], tags);
    if (earlier) {
      index.set(earlier.index.subarray(0, head));
      index.set(earlier.index.subarray(earlier.tags.length - tail), tags.length - tail);
    }
    for (let at = head; at < tags.length - tail; at++) {
      const { id } = tags[at];
      const found = (own.size > 0 ? own.get(id) : undefined) ?? placeIndex.get(id);
      if (found === undefined)
        throw new InputError({ code: 'unknown-place', id, city: city.meta.name });
      index[at] = found;
    }
    return { tags, index };
  }

  /** The entries of a list that count: a place listed twice counts once, and one of `without` never. */
  distinct({ tags, index }: Listed, without: Found[] = []): Int32Array {
    const seen = new Uint8Array(
      tags.length > 0 ? this.city.places.length + this.ownPlaces.length : 0,
    );
    const kept = new Int32Array(tags.length);
    const first = lazy(
      () => new Map([...index].map((place, at) => [place, at] as const).reverse()),
    );
    let count = 0;
    for (const { index: place } of without) seen[place] = LEFT_OUT;
    for (let at = 0; at < tags.length; at++) {
      const place = index[at];
      if (seen[place] === LEFT_OUT) continue;
      if (seen[place] !== LISTED) kept[count++] = at;
      else if (tags[first().get(place)!].influence !== tags[at].influence)
        throw new InputError({ code: 'tagged-twice', id: tags[at].id });
      seen[place] = LISTED;
    }
    return kept.subarray(0, count);
  }

  find(tags: Tag[]): Found[] {
    const listed = this.list(tags);
    return Array.from(this.distinct(listed), (at) => {
      const index = listed.index[at];
      return { index, place: this.placeAt(index), influence: tags[at].influence };
    });
  }

  readonly placeAt = (index: number): Place => {
    const { places } = this.city;
    return places[index] ?? (this.joined[index - places.length] ??= this.join(index));
  };

  readonly named = (index: number): NamedPlace => {
    const { id, name } = this.placeAt(index);
    return { id, name: name || id, index: index < this.city.places.length ? index : null };
  };

  private join(index: number): Place {
    const added = this.ownPlaces[index - this.city.places.length];
    const joined = this.city.snapper().snap(added);
    if (!joined) throw new InputError({ code: 'own-place-off-street', name: added.name });
    return { ...added, category: '', ...joined };
  }
}

/** Finds a scenario's places, and gives each its influence. */
export function weighPlaces(
  city: IndexedCity,
  model: CustomerModel,
  scenario: Scenario,
  earlier?: Tagged,
): Tagged {
  const { ownPlaces, similarity, tagInfluence: fallback } = scenario;
  const finder = new Finder(city, ownPlaces);
  const known = earlier?.listed.ownPlaces === ownPlaces ? earlier.listed : undefined;
  const mine = finder.find(scenario.mine);
  const positive = finder.list(scenario.positive, known?.positive);
  const negative = finder.list(scenario.negative, known?.negative);
  const kept = [positive, negative].map((list) => finder.distinct(list, mine));
  const positiveCount = kept[0].length;
  const index = new Int32Array(positiveCount + kept[1].length);
  const influence = new Float64Array(index.length);
  const open: number[] = [];
  for (let at = 0; at < index.length; at++) {
    const isPositive = at < positiveCount;
    const list = isPositive ? positive : negative;
    const entry = isPositive ? kept[0][at] : kept[1][at - positiveCount];
    const size = list.tags[entry].influence;
    index[at] = list.index[entry];
    if (size === undefined) open.push(at);
    else influence[at] = isPositive ? size : 0 - size;
  }

  const references = finder
    .find(scenario.reference.map((id) => ({ id })))
    .map((found) => finder.named(found.index));
  const tagged = open.map((at) => finder.named(index[at]));
  const { sizes, sources, notices } = model.influences({
    tagged,
    references,
    similarity,
    fallback,
  });
  const source = new Uint8Array(index.length).fill(SOURCES.indexOf('set'));
  open.forEach((at, entry) => {
    influence[at] = at < positiveCount ? sizes[entry] : 0 - sizes[entry];
    source[at] = SOURCES.indexOf(sources[entry]);
  });
  const listed = { positive, negative, ownPlaces };
  const { placeAt } = finder;
  return { index, influence, source, positiveCount, mine, references, placeAt, notices, listed };
}
