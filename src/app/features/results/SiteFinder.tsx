import { LocateFixed } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Site } from '../../../engine/plan/types';
import { useMap } from '../../shared/map/context';
import { Button } from '../../shared/ui/Button';
import { revealPoint, usePlanView } from '../../shared/view/planView';

/** An edit never moves the map under the user's hand, so this offers to when the site is out of sight. */
export function SiteFinder({ site }: { site: Site }): ReactNode {
  const { map, projection } = useMap();
  usePlanView((view) => view.camera);
  if (map.getBounds().contains(projection.toMap(site.x, site.y))) return null;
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
