import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fitLogistic } from './logistic';

const WIDTH = 4;
const rows = fc.array(
  fc.record({
    values: fc.array(fc.integer({ min: -30, max: 30 }), { minLength: WIDTH, maxLength: WIDTH }),
    label: fc.boolean(),
    weight: fc.nat(3),
  }),
  { minLength: 1, maxLength: 30 },
);
const prior = { mean: Float64Array.of(0, 0.5, 0, -1), penalty: Float64Array.of(0.5, 1, 4, 20) };

const examplesOf = (list) => ({
  first: Int32Array.from({ length: list.length + 1 }, (_, row) => row * WIDTH),
  column: Int32Array.from(list.flatMap(({ values }) => [...values.keys()])),
  value: Float64Array.from(list.flatMap(({ values }) => values.map((value) => value / 10))),
  label: Uint8Array.from(list, ({ label }) => label),
  weight: Float64Array.from(list, ({ weight }) => weight),
});

function lossOf(list, coefficients) {
  let loss = coefficients.reduce(
    (sum, known, at) => sum + (prior.penalty[at] * (known - prior.mean[at]) ** 2) / 2,
    0,
  );
  for (const { values, label, weight } of list) {
    const logit = values.reduce((sum, value, at) => sum + (value / 10) * coefficients[at], 0);
    loss += weight * Math.log1p(Math.exp(label ? -logit : logit));
  }
  return loss;
}

/** One coefficient at a time, by ever smaller steps. */
function leastLoss(list) {
  let best = [...prior.mean];
  for (let step = 1; step > 1e-4;) {
    const trials = [...best.keys()].flatMap((at) =>
      [step, -step].map((by) => best.with(at, best[at] + by)),
    );
    const better = trials.find((trial) => lossOf(list, trial) < lossOf(list, best));
    if (better) best = better;
    else step /= 2;
  }
  return lossOf(list, best);
}

it('comes within 1% of the least loss, from nothing or from the fit of other examples', () => {
  fc.assert(
    fc.property(rows, rows, (list, others) => {
      const least = leastLoss(list);
      for (const like of [undefined, fitLogistic(examplesOf([...list, ...others]), prior)]) {
        const { coefficients } = fitLogistic(examplesOf(list), prior, like);
        expect(lossOf(list, coefficients)).toBeLessThanOrEqual(1.01 * least + 1e-9);
      }
    }),
  );
});
