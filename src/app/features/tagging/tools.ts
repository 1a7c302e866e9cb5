import { type Tag, withOwnPlace } from '../../../engine/scenario/tags';
import { tagWord } from '../../../words/tags';
import { editScenario, newId } from '../../shared/state/workspace';
import { openCard } from '../../shared/view/planView';
import { type MapTool, setTool } from '../../shared/view/tool';

const CAN_HOVER = matchMedia('(hover: hover)').matches;

/** A brush's id is its tag. It picks places rather than points, so the map handles its clicks. */
export const brushTool = (tag: Tag): MapTool => ({
  id: tag,
  hint: CAN_HOVER
    ? `Click places to tag them as ${tagWord(tag)}, or Shift-drag over many.`
    : `Tap places to tag them as ${tagWord(tag)}.`,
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
