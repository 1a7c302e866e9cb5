import { expect, test } from 'vitest';
import { describeProof } from './goals';
import { describeOutcome } from './people';

const sentence = (goal, kind, outcome, scenario = { trade: 'Pharmacy', reach: 600 }) =>
  describeOutcome(
    { travel: 'distance', ...scenario },
    { goal, demand: { kind, total: 1e6, each: 1 } },
    { stores: 1, fromRivals: 0, fromOurs: 0, meanDistance: 320, ...outcome },
    (metres) => `${metres} m`,
  );

test.each([
  ['counted', 'About 8,400 people within 600 m have no pharmacy today.'],
  ['scaled', 'Roughly 8,400 people within 600 m have no pharmacy today.'],
  ['estimated', 'Roughly 0.84% of the town’s people live within 600 m and have no pharmacy today.'],
  ['tagged', 'About 0.84% of the tagged demand is within 600 m and has no pharmacy today.'],
])('says who is reached, of %s people', (kind, words) => {
  expect(sentence('cover', kind, { gain: 8437 })).toBe(words);
});

test('says who is won, in parts that add up', () => {
  expect(sentence('market', 'counted', { gain: 3080, fromRivals: 2340, fromOurs: 403 })).toBe(
    'Wins about 3,100 people: 2,300 from rivals and 800 new. Another 400 move from our own stores.',
  );
  expect(sentence('market', 'counted', { gain: 90, fromOurs: 0.2, stores: 2 })).toBe(
    'Together they win about 90 people, all new.',
  );
});

test('says whom a store is nearest to, and nothing where nobody is gained', () => {
  expect(sentence('score', 'counted', { gain: 1200 }, {})).toBe(
    'About 1,200 people would have this as their nearest store of ours, 320 m away on average.',
  );
  expect(sentence('cover', 'counted', { gain: 0 })).toBeNull();
});

test.each([
  ['cover', undefined, 'Proven best'],
  ['market', undefined, 'Within 0.1% of the best possible'],
  ['score', { within: 0 }, 'Proven best'],
  ['score', { within: 0, pinned: [null, 0] }, 'Proven best with these pins'],
  ['cover', { within: 0.00701 }, 'Within 0.8% of the best possible'],
  ['cover', { within: 0.00001 }, 'Within 0.1% of the best possible'],
  ['market', { within: 0.231 }, 'Within 24% of the best possible'],
  ['score', { within: 1 }, 'The best set found'],
])('never claims more than is proven: %s, %o', (goal, together, words) => {
  const demand = { kind: 'counted' };
  expect(describeProof({ goal, demand, together: together && { pinned: [], ...together } })).toBe(
    words,
  );
});

test.each(['estimated', 'scaled'])('a proof about %s residents says so', (kind) => {
  expect(describeProof({ goal: 'cover', demand: { kind } })).toBe(
    'Proven best for the estimated residents',
  );
});

test.each([
  [{ column: 'sub18' }, 8437, 'About 8,400 of “sub18” within 600 m have no pharmacy today.'],
  [{}, 0.25, 'About 0.25 of the segment’s demand is within 600 m and has no pharmacy today.'],
])('never calls a segment people: %o', (segment, gain, words) => {
  const demand = { kind: 'counted', total: 1e6, each: 1, segment };
  const scenario = { trade: 'Pharmacy', reach: 600, travel: 'distance' };
  expect(
    describeOutcome(scenario, { goal: 'cover', demand }, { stores: 1, gain }, () => '600 m'),
  ).toBe(words);
});
