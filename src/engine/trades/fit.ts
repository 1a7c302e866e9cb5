import { median } from '../customers/statistics';
import type { Learned } from '../scenario/learned';
import type { Design } from './design';
import { type Fit, fitLogistic } from './logistic';
import { shareBelow } from './ranks';
import type { Survey } from './survey';

/** With fewer, a test on hidden stores says little, and the lesson outweighs them. */
export const FEWEST_STORES = 12;
const FOLDS = 4;

interface WholeFit {
  design: Design;
  whole: Fit;
  /** One for each of the survey's categories. */
  influences: number[];
}

export function fitAll(design: Design): WholeFit {
  const whole = fitLogistic(design.examples, design.prior);
  return { design, whole, influences: design.influences(whole.coefficients) };
}

/** Hides each fold of the stores in turn. They are in random order. */
export function testFit({ stores, others }: Survey, { design, whole }: WholeFit): Learned['skill'] {
  if (stores < FEWEST_STORES) return undefined;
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
  return { streets: median(byStreets), ...(others > 0 && { others: byOthers }) };
}
