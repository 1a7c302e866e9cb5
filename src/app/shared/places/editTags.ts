import type { Scenario } from '../../../engine/scenario/scenario';
import { taggedIds } from '../../../engine/scenario/tags';
import { describeDroppedSales } from '../../../words/tags';
import { offerUndo } from '../state/offerUndo';
import { editScenario, getScenario } from '../state/workspace';

/** An edit of tags. A store that is no longer ours loses its sales: it then offers to undo, and returns true. */
export function editTags(
  change: (scenario: Scenario) => Scenario,
  options?: Parameters<typeof editScenario>[1],
): boolean {
  const { mine } = getScenario();
  editScenario(change, options);
  const ours = taggedIds(getScenario()).mine;
  const dropped = mine.filter(({ id, sales }) => sales !== undefined && !ours.has(id));
  if (dropped.length > 0) offerUndo(describeDroppedSales(dropped.length));
  return dropped.length > 0;
}
