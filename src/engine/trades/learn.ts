import { median } from '../customers/statistics';
import { asIfMetres, type IndexedCity, toTicks } from '../plan/indexed-city';
import { seededRandom } from '../random';
import type { Blocks } from '../search/blocks';
import { Design, SETTINGS, type Settings } from './design';
import { lessonFor, type Lessons, type Taught } from './lessons';
import { fitLogistic, predict } from './logistic';
import { shareBelow } from './ranks';
import { type Survey, surveyTrade } from './survey';

/** How well stores that were hidden from the fit were found. Chance is 0.5 for both. */
export interface Skill {
  /** The share of points along streets that the median hidden store beats. */
  streets: number;
  /** How often a hidden store beats a store of another trade. Null in a town with none. */
  others: number | null;
}

export interface Learned {
  /** As the town spells it, if it has any. */
  trade: string;
  stores: number;
  /** Strongest first, and at most 100 in size. */
  categories: { category: string; influence: number }[];
  /** In the network's unit. */
  reach: number;
  /** With too few stores here, what the bundled cities' lesson mostly rests on. Otherwise null. */
  leansOn: Taught['from'] | null;
  skill: Skill | null;
}

export const REACHES = [150, 300, 500];
const FOLDS = 4;
/** With fewer, a test on hidden stores says little, and the lesson outweighs them. */
export const FEWEST_STORES = 12;
export const TUNING = { usual: 1, margin: 0.5, streetMerit: 0.5 };

interface Fitted {
  influences: number[];
  skill: Skill;
}

const average = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** Fits all the stores, and then hides each fold of them in turn. They are in random order. */
function fitAndTest({ stores, others }: Survey, design: Design): Fitted {
  const coefficients = fitLogistic(
    design.without(() => false),
    design.prior,
  );
  const [byStreets, byOthers]: number[][] = [[], []];
  for (let fold = 0; stores >= FEWEST_STORES && fold < FOLDS && REACHES.length > 1; fold++) {
    const examples = design.without((store) => store % FOLDS === fold);
    const logits = predict(examples, fitLogistic(examples, design.prior, coefficients));
    const atOthers = logits.slice(stores, stores + others).sort();
    const atStreets = logits.slice(stores + others).sort();
    for (let store = fold; store < stores; store += FOLDS) {
      byStreets.push(shareBelow(atStreets, logits[store]));
      byOthers.push(shareBelow(atOthers, logits[store]));
    }
  }
  const skill = { streets: median(byStreets), others: others > 0 ? average(byOthers) : null };
  return { influences: design.influences(coefficients), skill };
}

/** The usual reach, unless another finds hidden stores better by more than luck would. */
function chooseReach(fits: Fitted[], stores: number, usual: number): number {
  if (stores < FEWEST_STORES) return usual;
  const merits = fits.map(
    ({ skill }, at) =>
      (skill.others ?? 0) +
      TUNING.streetMerit * skill.streets -
      (at === usual ? 0 : (TUNING.margin * 0.29) / Math.sqrt(stores)),
  );
  return Math.max(0, merits.indexOf(Math.max(...merits)));
}

/** Learns which categories pull a trade and which push it, and a reach. It yields the share that is done. */
export function* learnTrade(
  city: IndexedCity,
  blocks: Blocks,
  trade: string,
  lessons: Lessons,
  { seed = 1, settings = SETTINGS }: { seed?: number; settings?: Settings } = {},
): Generator<number, Learned> {
  const reaches = REACHES.map((metres) => asIfMetres(city, metres));
  const ticks = reaches.map((reach) => Math.max(1, toTicks(city, reach)));
  const streets = city.shopfronts().ends.length > 0 ? city.shopfronts() : city.frontage();
  const survey = surveyTrade(blocks, city.places, streets, trade, ticks, seededRandom(seed));
  const taught = lessonFor(lessons, trade);
  const lesson = survey.categories.map(({ name }) => taught.influenceOf(name));
  const fits: Fitted[] = [];
  for (const [at, reach] of ticks.entries()) {
    yield (at + 1) / (ticks.length + 1);
    fits.push(fitAndTest(survey, new Design(survey, survey.nearness[at], reach, lesson, settings)));
  }
  const chosen = chooseReach(fits, survey.stores, TUNING.usual);
  const { influences, skill } = fits[chosen];
  const largest =
    influences.reduce((most, influence) => Math.max(most, Math.abs(influence)), 0) || 1;
  const own = survey.categories[survey.own];
  const enough = survey.stores >= FEWEST_STORES;
  return {
    trade: own?.name ?? trade,
    stores: own?.count ?? 0,
    categories: survey.categories
      .map(({ name }, kind) => ({
        category: name,
        influence: Math.round((100 * influences[kind]) / largest),
      }))
      .filter(({ influence }) => influence !== 0)
      .sort((a, b) => Math.abs(b.influence) - Math.abs(a.influence)),
    reach: reaches[chosen],
    leansOn: enough ? null : taught.from,
    skill: enough ? skill : null,
  };
}

/** Runs work that yields its progress to the end. */
export function finish<Result>(work: Generator<number, Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
