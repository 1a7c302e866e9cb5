// Estimated residents tell districts apart, but not streets. So the best site comes with its near equals.
import { search } from '../search/search';
import { narrow } from '../sites/intervals';
import { asIfMetres } from '../lookups/indexed-city';
import { apartFrom, streetsOf } from '../lookups/on-streets';
import type { SearchTools } from '../problem/problem';
import { siteAt, type Solved } from '../solution/one-store';
import { hasNearEquals } from '../solution/solution';
import type { Site } from '../solution/types';

/** The estimate is typically off by a third, so it cannot rank sites that are this close to the best. */
const ABOUT_AS_GOOD = 0.2;
/** Any nearer, and the list would be the streets of one junction. */
const APART_METRES = 300;
const MOST = { streets: 4, searches: 10 };

/** The best point of each further street, best first. It is empty unless one store rests on the estimate. */
export function findAboutAsGood({ city, scorers }: SearchTools, solved: Solved): Site[] {
  const { solution, query, siteRules, gapScale } = solved;
  if (!hasNearEquals(solution)) return [];
  const [best] = solution.sites;
  const widest = ABOUT_AS_GOOD * (gapScale.gapOfNothing ?? Math.abs(best.score) / gapScale.divisor);
  const scorer = scorers.holding(query);
  const apart = asIfMetres(streetsOf(city), APART_METRES);
  const found = [best];
  let [{ allowed }, last] = [siteRules, best.position];
  for (let tries = 0; tries < MOST.searches && found.length <= MOST.streets; tries++) {
    allowed = narrow(allowed, apartFrom(city, last, apart));
    const next = search(scorer, allowed).best;
    if (!next) break;
    const site = {
      rank: found.length + 1,
      ...gapScale.measure(Math.max(next.score, best.score)),
      ...siteAt(city, next, true),
    };
    if (site.gap > widest) break;
    const isNamedAlike = ({ street, neighbourhood }: Site): boolean =>
      street !== null && street === site.street && neighbourhood === site.neighbourhood;
    if (!found.some(isNamedAlike)) found.push(site);
    last = site.position;
  }
  return found.slice(1);
}
