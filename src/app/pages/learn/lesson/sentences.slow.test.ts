import fc from 'fast-check';
import { expect, test } from 'vitest';
import { constrainedCase, searchOptions } from '../../../../../test/support/arbitraries';
import { recordRun } from '../../../../../test/support/learn-run';
import { groupEnds } from '../../../../engine/learn/timeline';
import { closenessOf } from './closeness';
import { momentOf } from './moment';
import { tellDecision, tellEnd, tellGroup, tellStart } from './sentences';

test('every step of any search has a whole sentence, with the bound that decided it', () => {
  fc.assert(
    fc.property(constrainedCase, searchOptions, ({ city, scenario }, options) => {
      const run = recordRun({ city, scenario, example: false }, options);
      const ends = groupEnds(run.trace);
      const tellings = [
        tellStart(run),
        ...ends.map((end, index) => tellGroup(run, run.trace.slice(ends[index - 1] ?? 0, end))),
        tellEnd(momentOf(run, Infinity)),
      ];
      for (const step of run.trace) {
        const telling = tellDecision(run, step);
        tellings.push(telling);
        if (step.rule === 'none') continue;
        // A bound that is told in words is told against the best score.
        const told = closenessOf(run.scale, step) ? step.best : step.bound;
        expect(telling.sentence).toContain(run.scale.text(told));
      }
      for (const { sentence } of tellings) {
        expect(sentence).toMatch(/^[A-Z\d].*\.$/);
        expect(sentence).not.toMatch(/undefined|null|NaN|∞|Infinity|\b1 (road|point|area)s/);
      }
    }),
    { numRuns: 300 },
  );
});
