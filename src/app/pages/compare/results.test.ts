import { expect, test } from 'vitest';
import { emptyScenario } from '../../../engine/scenario/scenario';
import { APP_FORMATTERS } from '../../../words/formatters';
import { compareResults } from './results';

const NO_SIDE = { places: [], beyondReach: 0 };

test('premises are not named by letter, since A and B are the scenarios here', () => {
  const spot = { street: null, crossStreet: 'Rivera', gap: 0, share: null };
  const pair = ['', 'Old bank'].map((name) => ({
    scenario: emptyScenario(),
    solution: { sites: [] },
    outlook: { takings: null },
    forecasts: [],
    searched: { network: { unit: 'metres' } },
    pulls: NO_SIDE,
    pushes: NO_SIDE,
    entries: [{ name, letter: 'B', rank: 1, spot, brokenRules: [] }],
  }));
  expect(compareResults(pair, { crossed: [], gains: [] }, APP_FORMATTERS.metric)).toMatchObject([
    {
      label: 'Best premises',
      cells: [{ text: 'Unnamed street near Rivera' }, { text: 'Old bank' }],
    },
  ]);
});
