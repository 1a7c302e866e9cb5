import { expect, test } from 'vitest';
import { paperExample } from '../../../../engine/learn/example';
import { Planner } from '../../../../engine/plan/planner';
import { figure, shortFigure } from './figures';
import { runOf } from './run';
import { tellDecision, tellGroup } from './sentences';

const PAPER = { algorithm: 'aep', bounds: 'paper', order: 'depth-first' };
const { city, scenario } = paperExample();
const solution = new Planner(city).solve(scenario, { ...PAPER, trace: true });
const example = runOf({ city, scenario, example: true }, PAPER, solution);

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

test('figures have a true minus, no negative zero, and the precision that a reader can use', () => {
  expect([-460, -0, 8.5, 0.012345, 1310.4, 3122579.2].map(figure)).toEqual([
    '−460',
    '0',
    '8.5',
    '0.01235',
    '1310',
    '3,122,579',
  ]);
  expect(shortFigure(-3122579)).toBe('−3.123M');
});
