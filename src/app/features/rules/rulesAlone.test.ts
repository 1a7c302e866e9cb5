import { expect, test } from 'vitest';
import { fixture } from '../../../../test/support/fixtures';
import { decodeCity } from '../../../engine/city/format';
import { Planner } from '../../../engine/plan/planner';
import { parseScenario } from '../../../engine/scenario/scenario';
import { rulesAlone } from './rulesAlone';

const planner = new Planner(decodeCity(fixture('newton-v2.city')));
const base = parseScenario({ version: 2, positive: ['n200'], rules: { shopfronts: true } });

function barredIn(scenario) {
  planner.solve(scenario);
  return planner.barredSegments();
}

test.each(['distance', 'walk', 'drive'])(
  'by %s, they bar what the whole scenario does',
  (travel) => {
    const scenario = { ...base, travel };
    expect(barredIn(rulesAlone(scenario))).toEqual(barredIn(scenario));
    expect(rulesAlone({ ...scenario, reach: 3 })).toBe(rulesAlone(scenario));
  },
);
