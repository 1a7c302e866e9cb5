import type { Point } from '../../../engine/network/types';
import type { Scenario } from '../../../engine/scenario/scenario';
import type { Tag } from '../map/tagShapes';
import { oncePer } from '../state/identity';

export const TAG_WORDS: Record<Tag, { name: string; meaning: string }> = {
  positive: { name: 'Positive', meaning: 'Be near these' },
  negative: { name: 'Negative', meaning: 'Keep away from these' },
  reference: { name: 'Reference', meaning: 'I want customers like theirs' },
};

export const taggedIds = oncePer((scenario: Scenario): Record<Tag, Set<string>> => ({
  positive: new Set(scenario.positive.map(({ id }) => id)),
  negative: new Set(scenario.negative.map(({ id }) => id)),
  reference: new Set(scenario.reference),
}));

/** Whether anything pulls or pushes: a place, or a whole category. */
export const hasTags = ({ positive, negative, categories }: Scenario): boolean =>
  positive.length + negative.length + categories.length > 0;

export function withoutTag(scenario: Scenario, ids: string[], tag: Tag): Scenario {
  const gone = new Set(ids);
  if (tag === 'reference')
    return { ...scenario, reference: scenario.reference.filter((id) => !gone.has(id)) };
  return { ...scenario, [tag]: scenario[tag].filter(({ id }) => !gone.has(id)) };
}

/** Positive and negative exclude each other. A place that changes sides keeps an influence set by hand. */
export function withTag(scenario: Scenario, ids: string[], tag: Tag): Scenario {
  const added = [...new Set(ids)].filter((id) => !taggedIds(scenario)[tag].has(id));
  if (tag === 'reference') return { ...scenario, reference: [...scenario.reference, ...added] };
  const opposite = tag === 'positive' ? 'negative' : 'positive';
  const before = new Map(scenario[opposite].map((place) => [place.id, place]));
  return {
    ...withoutTag(scenario, added, opposite),
    [tag]: [...scenario[tag], ...added.map((id) => before.get(id) ?? { id })],
  };
}

export const allHaveTag = (scenario: Scenario, ids: string[], tag: Tag): boolean =>
  ids.every((id) => taggedIds(scenario)[tag].has(id));

export const withTagToggled = (scenario: Scenario, ids: string[], tag: Tag): Scenario =>
  (allHaveTag(scenario, ids, tag) ? withoutTag : withTag)(scenario, ids, tag);

/** Undefined goes back to the computed influence. */
export function withInfluence(
  scenario: Scenario,
  id: string,
  influence: number | undefined,
): Scenario {
  const set = (places: Scenario['positive']): Scenario['positive'] =>
    places.map((place) =>
      place.id !== id ? place : influence === undefined ? { id } : { id, influence },
    );
  return { ...scenario, positive: set(scenario.positive), negative: set(scenario.negative) };
}

/** Takes every tag off these places, and deletes those that the user added. */
export function withoutPlaces(scenario: Scenario, ids: string[]): Scenario {
  const untagged = withoutTag(
    withoutTag(withoutTag(scenario, ids, 'positive'), ids, 'negative'),
    ids,
    'reference',
  );
  return { ...untagged, ownPlaces: scenario.ownPlaces.filter(({ id }) => !ids.includes(id)) };
}

export function withOwnPlace(scenario: Scenario, id: string, { x, y }: Point): Scenario {
  const place = { id, name: `My place ${scenario.ownPlaces.length + 1}`, x, y };
  return withTag({ ...scenario, ownPlaces: [...scenario.ownPlaces, place] }, [id], 'positive');
}
