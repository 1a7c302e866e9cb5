import type { Place } from '../city/types';
import type { NamedPlace } from '../customers/input';
import type { CustomerModel } from '../customers/model';
import { InputError } from '../errors';
import { lazy } from '../lazy';
import type { PlanNotice } from '../messages';
import type { IndexedCity } from '../lookups/indexed-city';
import { joinRoad } from '../lookups/on-streets';
import { SOURCES } from './packed';
import type { Listed, Resolved, StoreFacts } from './resolve';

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

export interface Found {
  index: number;
  place: Place;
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
  /** Of those of ours and the negative places that have one, by index. */
  sizes: Map<number, number>;
  facts: Map<number, StoreFacts>;
  references: NamedPlace[];
  placeAt(index: number): Place;
  notices: PlanNotice[];
}

const [LISTED, LEFT_OUT] = [1, 2];

const differ = (values: Float64Array, a: number, b: number): boolean =>
  !Object.is(values[a] + 0, values[b] + 0);

function putOrDelete<Value>(map: Map<number, Value>, key: number, value: Value | undefined): void {
  if (value === undefined) map.delete(key);
  else map.set(key, value);
}

class Finder {
  private readonly joined: Place[] = [];

  constructor(
    private readonly city: IndexedCity,
    private readonly ownPlaces: Resolved['ownPlaces'],
  ) {}

  /** The entries of a list that count: a place listed twice counts once, and one of `without` never. */
  distinct({ index, influence, size, facts }: Listed, without: Found[] = []): Int32Array {
    const seen = new Uint8Array(
      index.length > 0 ? this.city.places.length + this.ownPlaces.length : 0,
    );
    const kept = new Int32Array(index.length);
    const first = lazy(
      () => new Map([...index].map((place, at) => [place, at] as const).reverse()),
    );
    const disagree = (a: number, b: number): boolean =>
      differ(influence, a, b) ||
      differ(size, a, b) ||
      JSON.stringify(facts.get(a)) !== JSON.stringify(facts.get(b));
    let count = 0;
    for (const { index: place } of without) seen[place] = LEFT_OUT;
    for (let at = 0; at < index.length; at++) {
      const place = index[at];
      if (seen[place] === LEFT_OUT) continue;
      if (seen[place] !== LISTED) kept[count++] = at;
      else if (disagree(first().get(place)!, at))
        throw new InputError({ code: 'tagged-twice', id: this.placeAt(place).id });
      seen[place] = LISTED;
    }
    return kept.subarray(0, count);
  }

  find(listed: Listed): Found[] {
    return Array.from(this.distinct(listed), (at) => {
      const index = listed.index[at];
      return { index, place: this.placeAt(index) };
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
    const joined = joinRoad(this.city, added);
    if (!joined) throw new InputError({ code: 'own-place-off-street', name: added.name });
    return { ...added, category: '', ...joined };
  }
}

/** Gives each of a scenario's places its influence. */
export function weighPlaces(city: IndexedCity, model: CustomerModel, scenario: Resolved): Tagged {
  const { positive, negative, ownPlaces, similarity, tagInfluence: fallback } = scenario;
  const finder = new Finder(city, ownPlaces);
  const mine = finder.find(scenario.mine);
  const kept = [positive, negative].map((list) => finder.distinct(list, mine));
  const positiveCount = kept[0].length;
  const index = new Int32Array(positiveCount + kept[1].length);
  const influence = new Float64Array(index.length);
  const open: number[] = [];
  for (let at = 0; at < index.length; at++) {
    const isPositive = at < positiveCount;
    const list = isPositive ? positive : negative;
    const entry = isPositive ? kept[0][at] : kept[1][at - positiveCount];
    const size = list.influence[entry];
    index[at] = list.index[entry];
    if (Number.isNaN(size)) open.push(at);
    else influence[at] = isPositive ? size : 0 - size;
  }

  const references = finder.find(scenario.reference).map((found) => finder.named(found.index));
  const tagged = open.map((at) => finder.named(index[at]));
  const { notices, ...modelled } = model.influences({
    tagged,
    references,
    similarity,
    fallback,
  });
  const source = new Uint8Array(index.length).fill(SOURCES.indexOf('set'));
  open.forEach((at, entry) => {
    influence[at] = at < positiveCount ? modelled.sizes[entry] : 0 - modelled.sizes[entry];
    source[at] = SOURCES.indexOf(modelled.sources[entry]);
  });
  // Ours come last, for their entry wins where a place is in both lists.
  const sizes = new Map<number, number>();
  const facts = new Map<number, StoreFacts>();
  for (const list of [negative, scenario.mine])
    list.index.forEach((place, at) => {
      putOrDelete(sizes, place, Number.isNaN(list.size[at]) ? undefined : list.size[at]);
      putOrDelete(facts, place, list.facts.get(at));
    });
  const { placeAt } = finder;
  const stores = { mine, sizes, facts };
  return { index, influence, source, positiveCount, ...stores, references, placeAt, notices };
}
