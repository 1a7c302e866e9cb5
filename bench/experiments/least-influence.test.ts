import { expect, test } from 'vitest';
import { addPlaces, buildCity } from '../../src/engine/city/build';
import { Planner } from '../../src/engine/plan/planner';
import { parseScenario } from '../../src/engine/scenario/scenario';
import { leastInfluence } from './least-influence';

test('on a straight road, a place wins once it balances the pull from the other side', () => {
  const roads = {
    geographic: false,
    unit: 'file',
    x: Float64Array.of(0, 100),
    y: Float64Array.of(0, 0),
    from: Int32Array.of(0),
    to: Int32Array.of(1),
    way: Int32Array.of(0),
    ways: [{ name: null, kind: 'other' }],
  };
  const { city } = addPlaces(
    buildCity({ meta: { id: 'road', name: 'Road', credits: [], examples: [] }, roads }).city,
    [10, 20, 30, 50, 90].map((x) => ({ id: `at ${x}`, name: '', category: '', at: { x, y: 0 } })),
  );
  const positive = [
    { id: 'at 10', influence: 5 },
    'at 20',
    'at 30',
    { id: 'at 90', influence: 1.5 },
  ];
  const scenario = parseScenario({ version: 1, positive });
  expect(leastInfluence(new Planner(city), scenario, 'at 50')).toBeCloseTo(5 + 1 + 1 - 1.5, 4);
});
