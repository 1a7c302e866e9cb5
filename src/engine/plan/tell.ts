import type { Term } from '../search/explain';
import type { IndexedCity } from './indexed-city';
import type { Solved } from './solve';
import type { Told } from './types';

/** Of those that count by category, or as residents. Thousands more would stall a replay. */
const MOST_TERMS = 150;

export function tell<Explanation extends { terms: Term[] }>(
  city: IndexedCity,
  { gathered, shown: { goal, sources } }: Solved,
  explanation: Explanation,
): Told<Explanation> {
  const { members, firstMember, firstResident } = gathered;
  const { terms } = explanation;
  const named = gathered.places().filter(({ connected }) => connected);
  const effects = terms.map(({ value }, at) =>
    Math.abs(value - goal.term(sources, at, sources.cap[at]) / goal.scale),
  );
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
      influence: sources.weight[at],
    })),
    rest: {
      count: terms.length - kept.size,
      value: terms.reduce((sum, { value }, at) => (kept.has(at) ? sum : sum + value), 0),
    },
  };
}
