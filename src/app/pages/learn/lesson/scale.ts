// A city's scores run to eight digits, of which the first few are the same everywhere. A scale
// shifts and divides them all alike, so every comparison and every sum of the search still holds.
import type { Unit } from '../../../../engine/modes';
import type { Demand } from '../../../../engine/problem/demand';
import type { Totals } from '../../../../engine/questions/types';
import type { Scenario } from '../../../../engine/scenario/scenario';
import { LESSON_WORDS } from '../../../../words/learn';
import { isShare } from '../../../../words/people';
import { METRES_IN_FOOT, METRES_IN_MILE, type Units } from '../../../../words/formatters';
import { columnFigure, figure, roundTo, shortFigure, stepOf } from './figures';

export interface Facts extends Totals, Pick<Scenario, 'goal' | 'reach'> {
  /** A class can work the graph by hand, so its scores stay as they are. */
  byHand: boolean;
  unit: Unit;
  units: Units;
  demand: Demand;
  /** The best score, which is given four figures. */
  answer: number;
}

/** `size` is in the engine's unit. `symbol` follows a figure, and has its own space. */
interface Measure {
  size: number;
  symbol: string;
}

export interface Scale {
  /**
   * The paper's score as it is, as a mean distance, or under a reach as the influence that is near.
   * The other goals count people, or a share of them where their number is not known.
   */
  kind: 'exact' | 'mean' | 'nearness' | 'people' | 'share';
  /** What a score is, for the class. Null where it is the engine's own. */
  meaning: string | null;
  score: Measure;
  length: Measure;
  /** Σ|influence|. */
  weight: number;
  /** The finest difference that a score shows. */
  step: number;
  ofScore(score: number): number;
  ofTerm(term: { value: number; outOfReach: number }): number;
  /** A score without its unit, and with it. */
  figure(score: number): string;
  text(score: number): string;
}

const LARGE_LENGTH = 10_000;
const LARGE_SCORE = 100_000;
/** A smaller answer is 0 but for rounding, and says nothing of how fine the scores are. */
const NEXT_TO_NOTHING = 1e-6;

function lengthOf({ unit, units }: Facts, typical: number): Measure {
  if (unit !== 'metres') return { size: 1, symbol: unit === 'minutes' ? ' min' : '' };
  const [small, large] =
    units === 'metric'
      ? [
          { size: 1, symbol: ' m' },
          { size: 1000, symbol: ' km' },
        ]
      : [
          { size: METRES_IN_FOOT, symbol: ' ft' },
          { size: METRES_IN_MILE, symbol: ' mi' },
        ];
  return Math.abs(typical) / small.size < LARGE_LENGTH ? small : large;
}

function measureOf(facts: Facts): Pick<Scale, 'kind' | 'meaning' | 'score' | 'length'> {
  const { goal, reach, demand, answer } = facts;
  const weight = facts.weight || 1;
  const length = lengthOf(facts, 0);
  if (facts.byHand) return { kind: 'exact', meaning: null, score: { size: 1, symbol: '' }, length };
  const { people } = LESSON_WORDS[goal];
  if (!people && reach === undefined) {
    const mean = lengthOf(facts, answer / weight);
    const what = facts.unit === 'minutes' ? 'travel time' : 'distance';
    return {
      kind: 'mean',
      meaning: `A score is the mean ${what}, weighted by influence.`,
      score: { ...mean, size: mean.size * weight },
      length: mean,
    };
  }
  if (!people) {
    const within = figure(reach! / length.size) + length.symbol;
    return {
      kind: 'nearness',
      meaning: `A score is minus the influence within ${within}, where nearer places count for more.`,
      score: { size: reach!, symbol: '' },
      length,
    };
  }
  if (demand.segment) {
    const meaning = `A score is minus the segment’s demand that is ${people.gained}.`;
    return { kind: 'people', meaning, score: { size: demand.each, symbol: '' }, length };
  }
  if (!isShare(demand)) {
    const meaning = `A score is minus the people ${people.gained}.`;
    return { kind: 'people', meaning, score: { size: demand.each, symbol: ' people' }, length };
  }
  const whole = demand.kind === 'tagged' ? 'tagged demand' : 'town’s people';
  return {
    kind: 'share',
    meaning: `A score is minus the share of the ${whole} ${people.gained}.`,
    score: { size: (demand.each * demand.total || 1) / 100, symbol: '%' },
    length,
  };
}

/** Counts in thousands or millions where the answer would otherwise be long. */
function withPrefix({ size, symbol }: Measure, answer: number): Measure {
  if (Math.abs(answer) / size < LARGE_SCORE) return { size, symbol };
  const thousands = Math.min(4, Math.floor(Math.log10(Math.abs(answer) / size) / 3));
  return { size: size * 1000 ** thousands, symbol: 'kMBT'[thousands - 1] + symbol };
}

export function scaleOf(facts: Facts): Scale {
  const measure = measureOf(facts);
  const isExact = measure.kind === 'exact';
  const isShifted = measure.kind === 'nearness';
  const origin = isShifted ? facts.outOfReach : 0;
  const score = isExact ? measure.score : withPrefix(measure.score, facts.answer - origin);
  const ofScore = (value: number): number => (value - origin) / score.size;
  const answer = Math.abs(ofScore(facts.answer));
  const step = stepOf(answer > NEXT_TO_NOTHING ? answer : 1);
  const figureOf = (value: number): string => {
    if (isExact) return figure(value);
    const shown = ofScore(value);
    return shortFigure(roundTo(shown, Math.max(step, stepOf(shown))));
  };
  return {
    ...measure,
    score,
    weight: facts.weight,
    step,
    ofScore,
    ofTerm: ({ value, outOfReach }) => (value - (isShifted ? outOfReach : 0)) / score.size,
    figure: figureOf,
    text: (value) => figureOf(value) + score.symbol,
  };
}

/** To a metre or foot, or a hundredth of anything longer. A file's own unit may be of any size. */
export function lengthFigure({ kind, length: { size, symbol } }: Scale, value: number): string {
  if (kind === 'exact' || symbol === '') return figure(value / size);
  return columnFigure(value / size, symbol === ' m' || symbol === ' ft' ? 1 : 0.01);
}

export const lengthText = (scale: Scale, value: number): string =>
  lengthFigure(scale, value) + scale.length.symbol;
