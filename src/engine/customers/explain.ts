import type { Comparer } from './comparer';
import { distributionSimilarity, type Group, groupSimilarity } from './group-similarity';
import type { Attribute } from './types';

export interface TraitView {
  attribute: Attribute;
  /** The group's share in each of the attribute's bins. */
  shares: number[];
}

export interface GroupView {
  size: number;
  /** Most concentrated first. */
  traits: TraitView[];
}

/** Equation 4 for one group of the place and one of the reference. */
export interface GroupPair {
  /** The traits that both have, as indices into each group's `traits`. */
  shared: { placeTrait: number; referenceTrait: number; divergence: number; similarity: number }[];
  /** How many attributes are a trait of either. */
  union: number;
  /** The sum of the shared similarities over `union`. */
  similarity: number;
}

/** All the arithmetic from two places' customers to CS(reference, place). */
export interface Explanation {
  reference: { customers: number; groups: GroupView[] };
  place: { customers: number; groups: GroupView[] };
  groups: {
    /** For each group of the place: a pair with each of the reference's, and its term of Equation 3. */
    matches: { pairs: GroupPair[]; best: number; expected: number }[];
    /** The sum of the terms over the people in the place's groups. */
    likeness: number;
    /** CS: the likeness times the place's customers. */
    score: number;
  };
  average: {
    /** The two mean profiles, in standard deviations from the mean of all users. */
    columns: { name: string; reference: number; place: number }[];
    distance: number;
    halfDistance: number;
    /** 2^−(distance / halfDistance)². */
    likeness: number;
    score: number;
  };
}

export const viewGroup = (attributes: Attribute[], group: Group): GroupView => ({
  size: group.size,
  traits: group.traits.map(({ attribute, shares }) => ({
    attribute: attributes[attribute],
    shares,
  })),
});

export function explainLikeness(comparer: Comparer, reference: number, place: number): Explanation {
  const { attributes, customerCounts, halfDistance } = comparer.summaries;
  const side = (index: number): Explanation['place'] => ({
    customers: customerCounts[index],
    groups: comparer.groups(index).map((group) => viewGroup(attributes, group)),
  });
  const outcome = (likeness: number): { likeness: number; score: number } => ({
    likeness,
    score: likeness * customerCounts[place],
  });
  const matches = comparer.groups(place).map((group) => {
    const pairs = comparer.groups(reference).map((other) => pairUp(group, other));
    const similarities = pairs.map((pair) => pair.similarity);
    const most = Math.max(...similarities);
    return { pairs, best: similarities.indexOf(most), expected: group.size * most };
  });
  const [ofReference, ofPlace] = [comparer.meanProfile(reference), comparer.meanProfile(place)];
  const columns = attributes
    .flatMap(({ name, kind, bins }) =>
      kind === 'words' ? bins.map(({ words }) => `${name}: ${words}`) : [name],
    )
    .map((name, column) => ({ name, reference: ofReference[column], place: ofPlace[column] }));
  return {
    reference: side(reference),
    place: side(place),
    groups: { matches, ...outcome(comparer.likeness(reference, place, 'groups')) },
    average: {
      columns,
      distance: comparer.distance(reference, place),
      halfDistance,
      ...outcome(comparer.likeness(reference, place, 'average')),
    },
  };
}

function pairUp(group: Group, other: Group): GroupPair {
  const shared = group.traits.flatMap(({ attribute, shares }, placeTrait) => {
    const referenceTrait = other.traits.findIndex((trait) => trait.attribute === attribute);
    if (referenceTrait < 0) return [];
    const similarity = distributionSimilarity(shares, other.traits[referenceTrait].shares);
    return [{ placeTrait, referenceTrait, divergence: 1 - similarity, similarity }];
  });
  const union = group.traits.length + other.traits.length - shared.length;
  return { shared, union, similarity: groupSimilarity(other, group) };
}
