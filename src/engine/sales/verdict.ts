// Whether forecasts of hidden stores beat the plain median, and how wide their range must be.
import { median, rankCorrelation } from '../customers/statistics';
import { seededRandom } from '../random';
import type { Fit } from '../scenario/fit';
import { rangeOf } from './range';
import { MOST_LUCK } from './types';

export type Verdict = Pick<
  Fit,
  'earned' | 'error' | 'plainError' | 'rankCorrelation' | 'luck' | 'range'
>;

/** To earn a forecast, a fit must also cut the plain median's error by a tenth. */
const MOST_ERROR = 0.9;
const DRAWS = 4000;
/** One store counts for no more than a forecast that is this much closer, as a logarithm. */
const MOST_ADVANTAGE = 1;

const rounded = (value: number): number => Number(value.toPrecision(3));

/** How often the advantages add up to as much when a coin gives each its sign. */
function luckOf(advantages: number[]): number {
  const random = seededRandom(1);
  const total = advantages.reduce((a, b) => a + b);
  let asGood = 1;
  for (let draw = 0; draw < DRAWS; draw++)
    if (advantages.reduce((sum, each) => sum + (random() < 0.5 ? each : -each), 0) >= total)
      asGood++;
  return asGood / (DRAWS + 1);
}

/** Every forecast is of a store whose sales it did not see. The fit must beat each of the `plain` ones. */
export function judgeForecasts(sales: number[], forecasts: number[], plain: number[][]): Verdict {
  const errorOf = (figures: number[]): number =>
    median(figures.map((figure, at) => Math.abs(figure / sales[at] - 1)));
  const missOf = (figure: number, at: number): number => Math.abs(Math.log(figure / sales[at]));
  const advantagesOver = (figures: number[]): number[] =>
    figures.map((figure, at) =>
      Math.max(
        -MOST_ADVANTAGE,
        Math.min(MOST_ADVANTAGE, missOf(figure, at) - missOf(forecasts[at], at)),
      ),
    );
  const [error, plainError] = [errorOf(forecasts), Math.min(...plain.map(errorOf))];
  const luck = Math.max(...plain.map((figures) => luckOf(advantagesOver(figures))));
  return {
    earned: luck < MOST_LUCK && error < MOST_ERROR * plainError,
    error: rounded(error),
    plainError: rounded(plainError),
    rankCorrelation: rounded(rankCorrelation(forecasts, sales) || 0),
    luck: rounded(luck),
    range: rangeOf(sales.map((sold, at) => sold / forecasts[at])),
  };
}
