import { median } from '../customers/statistics';
import type { Learned } from '../scenario/learned';
import type { Design } from './design';
import { fitLogistic } from './logistic';
import { shareBelow } from './ranks';
import type { Survey } from './survey';

/** With fewer, a test on hidden stores says little, and the lesson outweighs them. */
export const FEWEST_STORES = 12;
const FOLDS = 4;

export interface Fitted {
  /** One for each of the survey's categories. */
  influences: number[];
  skill: Learned['skill'];
}

/** Fits all the stores, and then hides each fold of them in turn. They are in random order. */
export function fitAndTest({ stores, others }: Survey, design: Design): Fitted {
  const whole = fitLogistic(design.examples, design.prior);
  const influences = design.influences(whole.coefficients);
  if (stores < FEWEST_STORES) return { influences, skill: undefined };
  const byStreets: number[] = [];
  let byOthers = 0;
  for (let fold = 0; fold < FOLDS; fold++) {
    const examples = design.without((store) => store % FOLDS === fold);
    const { logits } = fitLogistic(examples, design.prior, whole);
    const atOthers = logits.slice(stores, stores + others).sort();
    const atStreets = logits.slice(stores + others).sort();
    for (let store = fold; store < stores; store += FOLDS) {
      byStreets.push(shareBelow(atStreets, logits[store]));
      byOthers += shareBelow(atOthers, logits[store]) / stores;
    }
  }
  return {
    influences,
    skill: { streets: median(byStreets), ...(others > 0 && { others: byOthers }) },
  };
}
