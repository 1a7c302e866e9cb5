import { Crosshair, Maximize } from 'lucide-react';
import type { Map as MapLibre } from 'maplibre-gl';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import type { Box } from '../../../../engine/network/types';
import { isAlive, useMap } from '../../../shared/map/context';
import { useMapEvent } from '../../../shared/map/hooks';
import { boundsOf, type LngLat } from '../../../shared/map/projection';
import { Button, Toggle } from '../../../shared/ui/Button';
import { useLesson } from '../lesson/store';

/** Room for the buttons above and the area's name below, in pixels. */
const PADDING = { top: 76, bottom: 64, left: 48, right: 48 };
const CLOSEST_ZOOM = 16.5;
/** The map stays where it is, unless it could come this much closer. */
const SPARE_ZOOM = 0.8;
const GLIDE_MS = 800;
/** A key that is held, or a thumb that is dragged, moves the map only once it rests. */
const REST_MS = 120;
/** Tells our moves from the user's. */
const OURS = { isFollowing: true };

function isInView(map: MapLibre, bounds: [LngLat, LngLat]): boolean {
  const { clientWidth, clientHeight } = map.getContainer();
  return bounds.every((corner) => {
    const { x, y } = map.project(corner);
    return (
      x >= 0 &&
      x <= clientWidth &&
      y >= 0.8 * PADDING.top &&
      y <= clientHeight - 0.8 * PADDING.bottom
    );
  });
}

const follow = (following: boolean): void => useLesson.setState({ following });

/** Keeps `shot` in view, until the user takes the map over. */
export function Follower({ shot }: { shot: Box }): ReactNode {
  const { map, city, projection } = useMap();
  const following = useLesson((lesson) => lesson.following);
  const show = (box: Box): void => {
    if (!isAlive(map)) return;
    const bounds = boundsOf(projection, box);
    const camera = map.cameraForBounds(bounds, { padding: PADDING, maxZoom: CLOSEST_ZOOM });
    if (!camera) return;
    if (!map.isMoving() && isInView(map, bounds) && camera.zoom! - map.getZoom() < SPARE_ZOOM)
      return;
    // MapLibre jumps, rather than glides, where the user prefers reduced motion.
    map.flyTo({ ...camera, duration: GLIDE_MS }, OURS);
  };
  const showLater = useEffectEvent(show);
  useEffect(() => {
    if (!following) return;
    const timer = setTimeout(() => showLater(shot), REST_MS);
    return () => clearTimeout(timer);
  }, [shot, following]);
  useMapEvent('resize', () => following && show(shot));
  useMapEvent('movestart', ({ originalEvent }) => originalEvent && follow(false));
  // The zoom buttons move the map with no event of the user's.
  useMapEvent('zoomstart', (event) => 'isFollowing' in event || follow(false));
  return (
    <div className="learn-camera card">
      <Toggle variant="quiet" icon={Crosshair} isSelected={following} onChange={follow}>
        Follow the step
      </Toggle>
      <Button
        variant="quiet"
        icon={Maximize}
        onPress={() => {
          follow(false);
          show(city.network.box);
        }}
      >
        Whole map
      </Button>
    </div>
  );
}
