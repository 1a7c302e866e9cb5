import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { emptyScenario } from '../../../engine/scenario/scenario';
import {
  addScenario,
  editScenario,
  getScenario,
  redo,
  removeScenario,
  selectScenario,
  undo,
  useWorkspace,
} from './workspace';

const city = {
  meta: { id: 'town', name: 'Town' },
  network: { unit: 'metres', ways: [] },
  customers: null,
};
let now = 0;

beforeEach(() => {
  vi.spyOn(performance, 'mark').mockImplementation(() => ({ startTime: now }));
  useWorkspace.setState({
    cityId: 'town',
    scenarios: [{ id: 'first', scenario: { ...emptyScenario(), name: 'First' } }],
    activeId: 'first',
  });
  useWorkspace.temporal.getState().clear();
});
afterEach(() => vi.restoreAllMocks());

function editAfter(milliseconds, reach, gesture) {
  now += milliseconds;
  editScenario({ reach }, { gesture });
}

describe('undo', () => {
  it('takes back a drag as one step, and a later drag as another', () => {
    for (const reach of [1, 2, 3]) editAfter(20, reach, 'reach');
    editAfter(5000, 4, 'reach');
    undo();
    expect(getScenario().reach).toBe(3);
    undo();
    expect(getScenario().reach).toBeUndefined();
    redo();
    expect(getScenario().reach).toBe(3);
  });

  it('takes back a stroke as one step, however slow it was', () => {
    const stroke = Symbol();
    for (const reach of [1, 2]) editAfter(5000, reach, stroke);
    undo();
    expect(getScenario().reach).toBeUndefined();
  });

  it('does not merge a drag with one that was undone', () => {
    editAfter(20, 1, 'reach');
    undo();
    editAfter(20, 2, 'reach');
    undo();
    expect(getScenario().reach).toBeUndefined();
  });

  it('skips a mere change of scenario, and shows the one that it restores', () => {
    const second = addScenario(emptyScenario());
    editScenario({ top: 5 });
    selectScenario('first');
    undo();
    expect(useWorkspace.getState().activeId).toBe(second);
    expect(getScenario().top).toBe(1);
  });

  it('brings back the last scenario, whose removal left a blank one', () => {
    removeScenario('first', city);
    expect(getScenario()).toMatchObject({ name: 'My scenario', city: city.meta });
    undo();
    expect(getScenario().name).toBe('First');
  });
});

it('gives each added scenario a name of its own', () => {
  for (let copy = 0; copy < 2; copy++) addScenario({ ...emptyScenario(), name: 'First' });
  expect(useWorkspace.getState().scenarios.map(({ scenario }) => scenario.name)).toEqual([
    'First',
    'First 2',
    'First 3',
  ]);
});
