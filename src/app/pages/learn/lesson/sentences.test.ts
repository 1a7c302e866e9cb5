import { expect, test } from 'vitest';
import { recordRun } from '../../../../../test/support/learn-run';
import { paperExample } from '../../../../engine/learn/example';
import { tellDecision, tellGroup } from './sentences';

const PAPER = { algorithm: 'aep', bounds: 'paper', order: 'depth-first' };
const { city, scenario } = paperExample();
const example = recordRun({ city, scenario, example: true }, PAPER);

test.each([
  [1, 'Opened', 'Start with the whole map, area G0, and split it into G1 and G2.'],
  [
    4,
    'New best',
    'Road e1 could score as low as −120, and we have no site yet. So score its 2 points: v2 gives −120, the best so far.',
  ],
  [6, 'Pruned', 'The best that road e3 could score is 900. We already have −120, so skip it.'],
  [
    10,
    'Examined',
    'Road e6 could score as low as −510, which would beat our −460. So score its 4 points: v3 gives −460, no better than −460.',
  ],
  [
    13,
    'Pruned',
    'The best that area G2 could score is 1310. We already have −460, so skip its 4 roads.',
  ],
])('step %i of the example is told with its own numbers', (step, verdict, sentence) => {
  expect(tellDecision(example, example.trace[step - 1])).toMatchObject({ verdict, sentence });
});

test('a group of roads is told by what became of them', () => {
  const tell = (from, to) => tellGroup(example, example.trace.slice(from, to)).sentence;
  expect(tell(7, 12)).toBe(
    'Go through the 5 roads of area G4: 2 examined, 3 pruned. The best score falls from −120 to −460.',
  );
  expect(tell(10, 12)).toBe(
    'The best that any of the 2 roads of area G4 could score is 700. We already have −460, so skip them all.',
  );
});

test.each([
  ['open-node', -460.01, 'Area G2 could score just under our −460.'],
  ['prune-node', -459.99, 'The best that area G2 could score is just over our −460, so skip'],
  ['prune-node', -460, 'The best that area G2 could score only ties with our −460, so skip'],
  ['prune-node', -460.2, 'The best that area G2 could score is within 0.05% of our −460, so skip'],
])('%s at %d is told in words, where its figures would mislead', (kind, bound, words) => {
  const market = { ...example, scenario: { ...scenario, goal: 'market' } };
  expect(tellDecision(market, { ...example.trace[12], kind, bound }).sentence).toContain(words);
});
