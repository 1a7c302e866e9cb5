import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scenarioOf } from '../../../test/support/roads';
import { emptyScenario, parseScenario } from './scenario';
import {
  TAGS,
  withInfluence,
  withoutPlaces,
  withoutTag,
  withOwnPlace,
  withSize,
  withTag,
  withTagToggled,
} from './tags';

it('leaves a valid scenario without repeats after any run of edits', () => {
  const edit = fc.tuple(
    fc.constantFrom(withTag, withoutTag, withTagToggled),
    fc.array(fc.constantFrom('a', 'b', 'c')),
    fc.constantFrom(...TAGS),
  );
  fc.assert(
    fc.property(fc.array(edit), (edits) => {
      const scenario = edits.reduce(
        (before, [apply, ids, tag]) => apply(before, ids, tag),
        emptyScenario(),
      );
      expect(parseScenario(scenario)).toEqual(scenario);
      for (const ids of [
        [...scenario.positive, ...scenario.negative, ...scenario.mine].map(({ id }) => id),
        scenario.reference,
      ]) {
        expect(new Set(ids).size).toBe(ids.length);
      }
    }),
  );
});

it('keeps the influence and the reference mark of a place that changes sides', () => {
  const before = parseScenario({
    version: 1,
    positive: [{ id: 'a', influence: 7 }],
    reference: ['a'],
  });
  expect(withTag(before, ['a'], 'negative')).toMatchObject({
    positive: [],
    negative: [{ id: 'a', influence: 7 }],
    reference: ['a'],
  });
});

it('completes a partly tagged group before it untags it', () => {
  const all = withTagToggled(withTag(emptyScenario(), ['a'], 'positive'), ['a', 'b'], 'positive');
  expect(all.positive).toEqual([{ id: 'a' }, { id: 'b' }]);
  expect(withTagToggled(all, ['a', 'b'], 'positive').positive).toEqual([]);
});

it('tells an influence of 0 from none', () => {
  const zero = withInfluence(withTag(emptyScenario(), ['a'], 'negative'), 'a', 0);
  expect(zero.negative).toEqual([{ id: 'a', influence: 0 }]);
  expect(withInfluence(zero, 'a', undefined).negative).toStrictEqual([{ id: 'a' }]);
});

it('leaves no trace of a deleted place', () => {
  const added = withTag(
    withOwnPlace(emptyScenario(), 'mine', { x: 1, y: 2 }),
    ['mine'],
    'reference',
  );
  expect(withoutPlaces(added, ['mine'])).toEqual(emptyScenario());
});

it('a store keeps its size beside its influence, until it is no store', () => {
  const sized = withSize(scenarioOf({ a: -2 }), 'a', 300);
  expect(withInfluence(sized, 'a', undefined).negative).toEqual([{ id: 'a', size: 300 }]);
  expect(withTag(sized, ['a'], 'mine').mine).toEqual([{ id: 'a', influence: 2, size: 300 }]);
  expect(withTag(sized, ['a'], 'positive').positive).toEqual([{ id: 'a', influence: 2 }]);
});
