import { LocateFixed } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Site } from '../../../engine/solution/types';
import { useMap } from '../../shared/map/context';
import { Button } from '../../shared/ui/Button';
import { isUnderLegend, revealPoint, usePlanView } from '../../shared/view/planView';

/** In pixels. A pin whose tip is higher on the map than this has its head under the toolbar. */
const UNDER_TOOLBAR = 95;
const LEGEND_REACH = 320;

/** An edit never moves the map under the user's hand, so this offers to when the site is out of sight. */
export function SiteFinder({ site }: { site: Site }): ReactNode {
  const handle = useMap();
  const { map, projection } = handle;
  usePlanView((view) => view.camera);
  const { x, y } = map.project(projection.toMap(site.x, site.y));
  // The canvas knows its size, where the container would have the page laid out again.
  const { width, height } = map.getCanvas().style;
  const isInside =
    x >= 0 && x <= parseFloat(width) && y >= UNDER_TOOLBAR && y <= parseFloat(height);
  // The legend is measured only where it could be.
  const isLow = x < LEGEND_REACH && y > parseFloat(height) / 3;
  if (isInside && !(isLow && isUnderLegend(handle, { x, y }))) return null;
  return (
    <Button
      className="site-finder"
      variant="primary"
      icon={LocateFixed}
      onPress={() => revealPoint(site)}
    >
      Go to the best site
    </Button>
  );
}
