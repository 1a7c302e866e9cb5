// The search keeps to shopping streets only as long as they hold an answer.
import { goalOf } from '../goals';
import type { PlanNotice } from '../messages';
import { contains } from '../sites/intervals';
import { aliases } from '../lookups/address';
import { type IndexedCity, lengthAsIfMetres } from '../lookups/indexed-city';
import { onStreets, streetsOf } from '../lookups/on-streets';
import { keepsToShops, type Problem, shoppingSteps } from '../problem/problem';
import { SHOPPING_METRES, shoppingStreetsOf } from '../rules/shopping-streets';
import type { Site, Solution } from './types';

/** Whether more streets might help: there is no site, none that gains anything, or no room for all. */
function isWanting({ status, notices }: Solution): boolean {
  const wants = ['nothing-to-win', 'nothing-in-reach', 'fewer-stores-allowed'];
  return status === 'no-site-allowed' || notices.some(({ code }) => wants.includes(code));
}

/** Tries each step until one holds an answer. If none does, the narrowest with the most sites stays. */
export function widenUntilAnswered<Answer extends { solution: Solution }>(
  steps: (number | undefined)[],
  solveAt: (step: number | undefined) => Answer,
): Answer {
  const counts: number[] = [];
  for (const step of steps) {
    const answer = solveAt(step);
    const { solution } = answer;
    if (steps.length === 1 || !isWanting(solution)) return answer;
    counts.push(solution.together?.adds.length ?? Math.min(1, solution.sites.length));
  }
  const most = Math.max(...counts);
  // With no site at all, the widest search blames only the rules that would not give way.
  return solveAt(most === 0 ? steps.at(-1) : steps[counts.indexOf(most)]);
}

/** Says where the search did not keep to shopping streets, and why. */
export function noticeShops(city: IndexedCity, problem: Problem, chosen: Site[]): PlanNotice[] {
  const { scenario, shoppingMetres } = problem;
  const streets = streetsOf(city);
  if (keepsToShops(scenario)) {
    if (shoppingMetres === SHOPPING_METRES[0]) return [];
    if (shoppingSteps(city, scenario).length === 1) return [{ code: 'too-few-businesses' }];
    return [
      {
        code: 'search-widened',
        ...(shoppingMetres && { distance: lengthAsIfMetres(streets, shoppingMetres) }),
      },
    ];
  }
  // A scenario from before this rule, or one that switched it off.
  if (!goalOf(scenario).keepsToShops || streets.network.unit !== 'metres') return [];
  const shops = shoppingStreetsOf(streets);
  const [metres] = SHOPPING_METRES;
  const lonely = shops.areKnown()
    ? chosen.find(
        ({ position }) =>
          !aliases(streets, onStreets(city, position)).some((at) =>
            contains(shops.within(metres), at),
          ),
      )
    : undefined;
  return lonely
    ? [{ code: 'off-shopping-streets', ...(chosen.length > 1 && { store: lonely.rank }) }]
    : [];
}
