import { expect, it } from 'vitest';
import { emptyScenario, parseScenario } from '../../../engine/scenario/scenario';
import { withoutTag } from '../../../engine/scenario/tags';
import { addScenario, editScenario, getScenario } from './workspace';

const closing = { ...emptyScenario(), mine: [{ id: 'a' }, { id: 'b' }], stores: 0, close: 2 };

it.each([
  ['another edit', { half: 5 }, { close: 2, stores: 0 }],
  ['keeping a store', { mine: [{ id: 'a', keep: true }, { id: 'b' }] }, { close: 1, stores: 0 }],
  ['supposing one closed', { changes: [{ id: 'a', closed: true }] }, { close: 1, stores: 0 }],
  ['untagging all', withoutTag(closing, ['a', 'b'], 'mine'), { close: 0, stores: 1 }],
  ['closing none', { close: 0 }, { close: 0, stores: 1 }],
])('%s leaves a scenario that can be solved and opened again', (_, edit, counts) => {
  addScenario(closing);
  editScenario(edit);
  expect(parseScenario(getScenario())).toMatchObject(counts);
});
