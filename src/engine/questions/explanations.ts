import type { Term } from '../search/explain';
import type { Query } from '../search/types';
import type { IndexedCity } from '../lookups/indexed-city';
import type { Solved } from '../solution/one-store';
import type { Named, Totals } from './types';

/** Of those that count by category, or as residents. Thousands more would stall a replay. */
const MOST_TERMS = 150;

const termsOutOfReach = ({ objective, sources }: Query): number[] =>
  Array.from(sources.cap, (cap, at) => objective.term(sources, at, cap) / objective.scale);

export const totalsOf = (query: Query): Totals => ({
  weight: query.sources.weight.reduce((sum, weight) => sum + Math.abs(weight), 0),
  outOfReach: termsOutOfReach(query).reduce((sum, term) => sum + term, 0),
});

export function nameTerms<Explanation extends { terms: Term[] }>(
  city: IndexedCity,
  { gathered, shown }: Solved,
  explanation: Explanation,
): Named<Explanation> {
  const { members, firstMember, firstResident } = gathered;
  const { terms } = explanation;
  const named = gathered.places().filter(({ connected }) => connected);
  const outOfReach = termsOutOfReach(shown);
  const effects = terms.map(({ value }, at) => Math.abs(value - outOfReach[at]));
  const others = [...terms.keys()].slice(firstMember).filter((at) => effects[at] > 0);
  const kept = new Set([
    ...named.keys(),
    ...others.sort((a, b) => effects[b] - effects[a]).slice(0, MOST_TERMS),
  ]);
  const nameOf = (at: number): string | null => {
    if (at >= firstResident) return null;
    const { name, id } = at < firstMember ? named[at] : city.places[members[at - firstMember]];
    return name || id;
  };
  return {
    ...explanation,
    terms: Array.from(kept, (at) => ({
      ...terms[at],
      name: nameOf(at),
      influence: shown.sources.weight[at],
      outOfReach: outOfReach[at],
    })),
    rest: {
      count: terms.length - kept.size,
      value: terms.reduce((sum, { value }, at) => (kept.has(at) ? sum : sum + value), 0),
    },
  };
}
