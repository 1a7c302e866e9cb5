import { usePlanView } from '../../shared/view/planView';
import { type MapTool, setTool } from '../../shared/view/tool';

export const PROBE_TOOL: MapTool = {
  id: 'probe',
  hint: 'Choose a spot on the map to compare with the best site, or search for a corner.',
  onPick(probe) {
    setTool(null);
    usePlanView.setState({ probe });
  },
};
