import { expect, test, vi } from 'vitest';
import { HAMLETS } from '../../../../../test/support/peopled-town';
import { scenarioOf } from '../../../../../test/support/roads';
import { PALETTES } from '../../map/palette';
import { gatherFindings } from '../findings';
import { drawnOf } from './drawn';
import { keysOf } from './keys';

vi.mock('../../solver/bridge', () => import('../../../../../test/support/planner-bridge'));

async function labels(tags, settings, more = {}) {
  const findings = await gatherFindings({ city: HAMLETS, scenario: scenarioOf(tags, settings) });
  const drawn = { ...drawnOf(findings, 'metric'), faded: undefined, ...more };
  return keysOf(HAMLETS, PALETTES.light, drawn).map(({ label }) => label);
}

const people = { trade: 'Pharmacy', residents: 1, reach: 300, half: 100 };

test('the paper’s goal has keys for its tags, its sites and the search', async () => {
  expect(await labels({ old: 1 }, { top: 2 }, { pruning: true })).toEqual([
    'Cannot hold the best site',
    'Searched',
    'Examined in full',
    'Best site',
    'Runner-up',
    'Be near',
  ]);
});

test('coverage has keys for the stores of today and the people', async () => {
  expect(
    await labels({}, { ...people, goal: 'cover', stores: 2, pinned: [{ x: 1000, y: 1800 }] }),
  ).toEqual([
    'New store',
    'Pinned',
    'Pharmacies today',
    'Residents',
    'People newly reached',
    'Store’s territory',
  ]);
});

test('the market has keys for who loses, and for the rule’s places', async () => {
  const rules = { distances: [{ kind: 'within', category: 'Pharmacy', distance: 200 }] };
  const market = { ...people, goal: 'market', elsewhere: 0.5, rules };
  expect(await labels({ old: -1 }, market)).toEqual([
    'Best site',
    'Rival',
    'Pharmacies today',
    'Residents',
    'People won',
    'Store’s territory',
    'A rival’s loss',
    'Allowed streets',
    'Close to: Pharmacy',
  ]);
  expect(await labels({}, { ...market, mine: ['old'] })).toEqual(
    expect.arrayContaining(['Ours', 'Our loss']),
  );
});
