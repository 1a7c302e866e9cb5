import { roundAsIfMetres, toTicks } from '../lookups/indexed-city';
import { seededRandom } from '../random';
import type { Learned } from '../scenario/learned';
import type { Blocks } from '../search/blocks';
import { caseless } from '../text/fold';
import { type Advice, STRONGEST } from './advice';
import type { Census } from './census';
import { Design } from './design';
import { FEWEST_STORES, fitAll, testFit } from './fit';
import { type Lesson, lessonFor } from './lessons';
import { mayPull } from './own-kind';
import { type Survey, surveyTrade } from './survey';

/** In metres. */
const REACHES = [150, 300, 500];
const USUAL_REACH = 300;
const SEED = 1;

interface Fitted {
  /** One for each of the survey's categories. */
  influences: number[];
  skill: Learned['skill'];
}

/** The usual reach, unless another finds hidden stores better by more than luck would. */
function chooseReach(tried: number[], fits: Fitted[], stores: number): number {
  // Half the standard error of a mean of so many ranks.
  const luck = 0.145 / Math.sqrt(stores);
  const merits = fits.map(({ skill }, at) =>
    skill ? (skill.others ?? 0) + skill.streets / 2 - (tried[at] === USUAL_REACH ? 0 : luck) : 0,
  );
  return merits.indexOf(Math.max(...merits));
}

/** What all other kinds add up to at one of the best premises in town. It is the measure of a strong tag. */
function strongPull(
  { categories, own, stores, others, streets }: Survey,
  nearness: Float32Array,
  influences: number[],
): number {
  const pulls = new Float64Array(stores + others || streets).map((_, row) =>
    influences.reduce(
      (sum, influence, kind) =>
        kind === own ? sum : sum + influence * nearness[row * categories.length + kind],
      0,
    ),
  );
  return pulls.sort()[Math.floor(0.98 * pulls.length)] ?? 0;
}

/** How near each category is to the trade's stores, or with few of those to any store. */
function typicalNearness(
  { categories, stores, others, streets }: Survey,
  nearness: Float32Array,
): Float64Array {
  const rows = stores >= FEWEST_STORES ? stores : stores + others || streets;
  const sums = new Float64Array(categories.length);
  for (let at = 0; at < rows * sums.length; at++) sums[at % sums.length] += nearness[at] / rows;
  return sums;
}

const roughly = (value: number): number => Number(value.toPrecision(2));

/** Learns which categories pull a trade and which push it, and a reach. It yields the share that is done. */
export function* learnTrade(
  census: Census,
  blocks: Blocks,
  trade: string,
  lessons: Lesson[],
): Generator<number, Advice> {
  const { city } = census;
  const stores =
    census.categories.find(({ name }) => caseless(name) === caseless(trade))?.places.length ?? 0;
  const enough = stores >= FEWEST_STORES;
  // With too few stores to test on, nothing could speak for another reach.
  const tried = enough ? REACHES : [USUAL_REACH];
  const reaches = tried.map((metres) => roundAsIfMetres(city, metres));
  const ticks = reaches.map((reach) => Math.max(1, toTicks(city, reach)));
  const survey = surveyTrade(blocks, census, trade, ticks, seededRandom(SEED));
  // A bundled city's own lessons have seen the stores that the test hides.
  const taught = lessonFor(
    lessons.filter(({ town }) => !enough || town !== city.meta.id),
    trade,
  );
  const lesson = survey.categories.map(({ name }) => taught.influenceOf(name));
  const fits: Fitted[] = [];
  for (const [at, reach] of ticks.entries()) {
    yield (at + 1) / (ticks.length + 1);
    const designOf = (ownCounts: boolean): Design =>
      new Design(survey, survey.nearness[at], reach, lesson, ownCounts);
    const free = fitAll(designOf(true));
    const isHeld = free.influences[survey.own] > 0 && !mayPull(survey, reach);
    const fit = isHeld ? fitAll(designOf(false)) : free;
    fits.push({ influences: fit.influences, skill: testFit(survey, fit) });
  }
  const chosen = chooseReach(tried, fits, survey.stores);
  const { skill } = fits[chosen];
  const largest = Math.max(0, ...fits[chosen].influences.map(Math.abs)) || 1;
  const influences = fits[chosen].influences.map(
    (size) => Math.round((STRONGEST * size) / largest) || 0,
  );
  const pull = strongPull(survey, survey.nearness[chosen], influences);
  const strong = roughly(Math.max(2 * STRONGEST, pull / 3));
  // A strong tag on a category that is seldom near is seldom felt.
  const importance = typicalNearness(survey, survey.nearness[chosen]).map(
    (near, kind) => near * Math.abs(influences[kind]),
  );
  const learned: Learned = {
    stores,
    reach: reaches[chosen],
    ...(skill
      ? {
          skill: {
            streets: roughly(skill.streets),
            ...(skill.others !== undefined && { others: roughly(skill.others) }),
          },
        }
      : { leansOn: taught.from }),
    own: { learned: influences[survey.own] ?? 0, away: -3 * strong, near: strong },
  };
  return {
    trade: survey.categories[survey.own]?.name ?? trade,
    categories: [...influences.keys()]
      .filter((kind) => influences[kind] !== 0)
      .sort((a, b) => importance[b] - importance[a])
      .map((kind) => ({ category: survey.categories[kind].name, influence: influences[kind] })),
    reach: reaches[chosen],
    learned,
    tagInfluence: strong,
  };
}
