import { expect, it } from 'vitest';
import { emptyScenario } from '../../../engine/scenario/scenario';
import { useToasts } from '../ui/toast';
import { offerUndo } from './offerUndo';
import { editScenario, getScenario, useWorkspace } from './workspace';

it('offers to undo an edit only until the next one', () => {
  useWorkspace.setState({ scenarios: [{ id: 'one', scenario: emptyScenario() }], activeId: 'one' });
  editScenario({ reach: 100 });
  offerUndo('Set the reach.');
  useToasts.getState()[0].action.run();
  expect(getScenario().reach).toBeUndefined();

  editScenario({ reach: 200 });
  offerUndo('Set the reach.');
  expect(useToasts.getState()).toHaveLength(1);
  editScenario({ top: 3 });
  expect(useToasts.getState()).toEqual([]);
});
