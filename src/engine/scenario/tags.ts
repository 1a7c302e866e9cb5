// The tags that a user gives places, and the edits of them.
import { oncePer } from '../lazy';
import type { Point } from '../network/types';
import type { OurStore, Scenario } from './scenario';

/** Those that every owner meets. */
export const FIRST_TAGS = ['positive', 'negative', 'reference'] as const;

export const TAGS = [...FIRST_TAGS, 'mine'] as const;

export type Tag = (typeof TAGS)[number];

/** A place is in at most one of these. */
const SIDES = ['positive', 'negative', 'mine'] as const;

export const taggedIds = oncePer((scenario: Scenario): Record<Tag, Set<string>> => ({
  positive: new Set(scenario.positive.map(({ id }) => id)),
  negative: new Set(scenario.negative.map(({ id }) => id)),
  reference: new Set(scenario.reference),
  mine: new Set(scenario.mine.map(({ id }) => id)),
}));

/** Whether anything pulls or pushes: a place, a whole category, or the residents. */
export const hasTags = ({ positive, negative, categories, residents }: Scenario): boolean =>
  positive.length + negative.length + categories.length + residents > 0;

export function withoutTag(scenario: Scenario, ids: string[], tag: Tag): Scenario {
  const gone = new Set(ids);
  if (tag === 'reference')
    return { ...scenario, reference: scenario.reference.filter((id) => !gone.has(id)) };
  const kept = scenario[tag].filter(({ id }) => !gone.has(id));
  return kept.length === scenario[tag].length ? scenario : { ...scenario, [tag]: kept };
}

/** A place that changes sides keeps what was set by hand. Only a store has a size, and only ours have sales. */
export function withTag(scenario: Scenario, ids: string[], tag: Tag): Scenario {
  const added = [...new Set(ids)].filter((id) => !taggedIds(scenario)[tag].has(id));
  if (tag === 'reference') return { ...scenario, reference: [...scenario.reference, ...added] };
  const others = SIDES.filter((side) => side !== tag);
  const before = new Map(
    others.flatMap((side) => scenario[side]).map((place) => [place.id, place]),
  );
  const moved = added.map((id): OurStore => {
    const { influence, size, format }: OurStore = before.get(id) ?? { id };
    return withoutBlanks({ id, influence, ...(tag !== 'positive' && { size, format }) });
  });
  return {
    ...others.reduce((left, side) => withoutTag(left, added, side), scenario),
    [tag]: [...scenario[tag], ...moved],
  };
}

export const allHaveTag = (scenario: Scenario, ids: string[], tag: Tag): boolean =>
  ids.every((id) => taggedIds(scenario)[tag].has(id));

export const withTagToggled = (scenario: Scenario, ids: string[], tag: Tag): Scenario =>
  (allHaveTag(scenario, ids, tag) ? withoutTag : withTag)(scenario, ids, tag);

const withoutBlanks = <Entry extends object>(entry: Entry): Entry =>
  Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== undefined)) as Entry;

/** A fact that is given as undefined is taken away. */
export const withFacts = <Entry extends { id: string }>(
  list: Entry[],
  id: string,
  facts: Partial<Entry>,
): Entry[] =>
  list.map((entry) => (entry.id === id ? withoutBlanks({ ...entry, ...facts }) : entry));

/** Undefined goes back to the computed influence. */
export const withInfluence = (
  scenario: Scenario,
  id: string,
  influence: number | undefined,
): Scenario => ({
  ...scenario,
  positive: withFacts(scenario.positive, id, { influence }),
  negative: withFacts(scenario.negative, id, { influence }),
});

/** Undefined goes back to the usual size. */
export const withSize = (scenario: Scenario, id: string, size: number | undefined): Scenario => ({
  ...scenario,
  negative: withFacts(scenario.negative, id, { size }),
  mine: withFacts(scenario.mine, id, { size }),
});

/** Takes every tag off these places, and deletes those that the user added. */
export function withoutPlaces(scenario: Scenario, ids: string[]): Scenario {
  const untagged = TAGS.reduce((left, tag) => withoutTag(left, ids, tag), scenario);
  const isKept = ({ id }: { id: string }): boolean => !ids.includes(id);
  const { ownPlaces, changes } = scenario;
  return { ...untagged, ownPlaces: ownPlaces.filter(isKept), changes: changes.filter(isKept) };
}

export function withOwnPlace(scenario: Scenario, id: string, { x, y }: Point): Scenario {
  const place = { id, name: `My place ${scenario.ownPlaces.length + 1}`, x, y };
  return withTag({ ...scenario, ownPlaces: [...scenario.ownPlaces, place] }, [id], 'positive');
}
