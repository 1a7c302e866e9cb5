// A scenario can list many thousands of places. As columns of numbers they cross to the worker at no
// cost, where their ids would take as long to copy and find again as a search does.
import { settleRetired } from '../city/retired';
import type { City } from '../city/types';
import { InputError } from '../errors';
import type { OurStore, Scenario } from '../scenario/scenario';

type Tag = OurStore;

/** What a scenario can say of a store besides its size. */
export type StoreFacts = Pick<OurStore, 'format' | 'sales' | 'months' | 'keep'>;

export interface Listed {
  /** Among the city's places, and then those that the user added. */
  index: Int32Array;
  /** Both are NaN where none was set. */
  influence: Float64Array;
  size: Float64Array;
  /** Of the few entries that have any, by their place in the list. */
  facts: Map<number, StoreFacts>;
}

const LISTS = ['positive', 'negative', 'mine'] as const;

/** A scenario whose places have been found in its city. */
export type Resolved = Omit<Scenario, (typeof LISTS)[number] | 'reference'> &
  Record<(typeof LISTS)[number] | 'reference', Listed>;

/** How many entries two lists share, by identity, at their start and at their end. */
function sharedEnds(before: Tag[], after: Tag[]): { head: number; tail: number } {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before[before.length - 1 - tail] === after[after.length - 1 - tail])
    tail++;
  return { head, tail };
}

/** It looks up only the ids that an edit changed, and a list that stays keeps its identity. */
export class Resolver {
  private last: { scenario: Scenario; resolved: Resolved } | undefined;

  constructor(
    private readonly city: Pick<City, 'meta' | 'places'>,
    private readonly placeIndex: Map<string, number>,
  ) {}

  resolve(scenario: Scenario): Resolved {
    try {
      return this.lookUp(scenario);
    } catch (error) {
      // Retired ids are rare, so they are looked for only once an id is missing.
      const settled = settleRetired(this.city, scenario);
      if (settled) return this.lookUp(settled.scenario);
      throw error;
    }
  }

  private lookUp(scenario: Scenario): Resolved {
    const { ownPlaces, reference } = scenario;
    const own = new Map(ownPlaces.map(({ id }, at) => [id, this.city.places.length + at]));
    const last = this.last?.scenario.ownPlaces === ownPlaces ? this.last : undefined;
    const [positive, negative, mine] = LISTS.map((list) =>
      last?.scenario[list] === scenario[list]
        ? last.resolved[list]
        : this.list(scenario[list], own, last?.scenario[list], last?.resolved[list]),
    );
    const references =
      last?.scenario.reference === reference
        ? last.resolved.reference
        : this.list(
            reference.map((id) => ({ id })),
            own,
          );
    const resolved = { ...scenario, positive, negative, mine, reference: references };
    this.last = { scenario, resolved };
    return resolved;
  }

  private list(tags: Tag[], own: Map<string, number>, before: Tag[] = [], known?: Listed): Listed {
    const { placeIndex } = this;
    const index = new Int32Array(tags.length);
    const influence = new Float64Array(tags.length);
    const size = new Float64Array(tags.length);
    const { head, tail } = sharedEnds(before, tags);
    if (known) {
      index.set(known.index.subarray(0, head));
      index.set(known.index.subarray(before.length - tail), tags.length - tail);
    }
    for (let at = head; at < tags.length - tail; at++) {
      const { id } = tags[at];
      const found = (own.size > 0 ? own.get(id) : undefined) ?? placeIndex.get(id);
      if (found === undefined)
        throw new InputError({ code: 'unknown-place', id, city: this.city.meta.name });
      index[at] = found;
    }
    const facts = new Map<number, StoreFacts>();
    for (let at = 0; at < tags.length; at++) {
      const { format, sales, months, keep } = tags[at];
      if (format || keep || sales !== undefined) facts.set(at, { format, sales, months, keep });
      influence[at] = tags[at].influence ?? NaN;
      size[at] = tags[at].size ?? NaN;
    }
    return { index, influence, size, facts };
  }
}
