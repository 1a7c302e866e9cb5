import { beforeEach, expect, test } from 'vitest';
import { scenarioOf } from '../../../../test/support/roads';
import { editScenario, getScenario, useWorkspace } from '../state/workspace';
import { receiveScenario } from './receive';

const mine = scenarioOf({ mall: 1 }, { name: 'Café' });
const theirs = scenarioOf({ school: 1 }, { name: 'Café' });
const names = () => useWorkspace.getState().scenarios.map(({ scenario }) => scenario.name);

beforeEach(() => {
  useWorkspace.setState({ scenarios: [{ id: 'mine', scenario: mine }], activeId: 'mine' });
});

test('a scenario of the same name is added beside the user’s own', () => {
  receiveScenario(theirs, 'shared');
  expect(names()).toEqual(['Café', 'Café (shared)']);
  expect(useWorkspace.getState().scenarios[0].scenario).toBe(mine);
  expect(getScenario().positive).toEqual(theirs.positive);
});

test('opening the same one again makes no further copy', () => {
  expect(receiveScenario(theirs, 'shared')).toBe(receiveScenario(theirs, 'shared'));
  expect(receiveScenario(structuredClone(mine), 'shared')).toBe('mine');
  expect(names()).toHaveLength(2);
});

test('a copy that the user has changed is kept, and the original opens beside it', () => {
  receiveScenario(theirs, 'shared');
  editScenario({ reach: 300 });
  receiveScenario(theirs, 'shared');
  const reaches = useWorkspace.getState().scenarios.map(({ scenario }) => scenario.reach);
  expect(reaches).toEqual([undefined, 300, undefined]);
});
