import type { Tag } from '../../shared/map/tagShapes';
import { type MapTool, setTool, useTool } from '../../shared/view/tool';
import { openCard, usePlanView } from '../../shared/view/planView';
import { editScenario, newId } from '../../shared/state/workspace';
import { withOwnPlace } from '../../shared/places/tags';

const CAN_HOVER = matchMedia('(hover: hover)').matches;

/** A brush's id is its tag. It picks places rather than points, so the map handles its clicks. */
export const brushTool = (tag: Tag): MapTool => ({
  id: tag,
  hint: CAN_HOVER
    ? `Click places to tag them as ${tag}, or Shift-drag over many.`
    : `Tap places to tag them as ${tag}.`,
});

export const ADD_PLACE_TOOL: MapTool = {
  id: 'add-place',
  hint: 'Choose where your place is.',
  onPick(point) {
    const id = `own-${newId()}`;
    editScenario((scenario) => withOwnPlace(scenario, id, point));
    setTool(null);
    openCard({ id, ...point });
  },
};

export const PROBE_TOOL: MapTool = {
  id: 'probe',
  hint: 'Choose a spot on the map to compare with the best site, or search for a corner.',
  onPick(probe) {
    setTool(null);
    usePlanView.setState({ probe });
  },
};

export function toggleTool(tool: MapTool): void {
  setTool(useTool.getState().tool?.id === tool.id ? null : tool);
}
