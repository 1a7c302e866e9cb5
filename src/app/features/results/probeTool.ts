import { testAddress } from '../../shared/addresses/addresses';
import { usePlanView } from '../../shared/view/planView';
import { type MapTool, setTool } from '../../shared/view/tool';

export const PROBE_TOOL: MapTool = {
  id: 'probe',
  hint: 'Choose a spot on the map to compare with the best site.',
  onPick(probe) {
    setTool(null);
    usePlanView.setState({ probe });
  },
  onAddress(city, at) {
    setTool(null);
    testAddress(city, at);
  },
};
