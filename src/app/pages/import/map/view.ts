import { type ReactNode, useEffect } from 'react';
import { boxOf } from '../../../../engine/network/box';
import type { Box, Point } from '../../../../engine/network/types';
import { inBox } from '../../../../engine/network/box';
import { type MapHandle, useMap } from '../../../shared/map/context';
import { boundsOf } from '../../../shared/map/projection';

let shown: MapHandle | null = null;

/** A child of the preview map that lets the controls beside it read and move its view. */
export function ViewLink(): ReactNode {
  const handle = useMap();
  useEffect(() => {
    shown = handle;
    return () => void (shown = null);
  }, [handle]);
  return null;
}

/** Brings a file's positions into view: those among the roads, if there are any. */
export function FramePoints({ points }: { points: Point[] }): ReactNode {
  const { city } = useMap();
  const inside = points.filter(({ x, y }) => inBox(city.network.box, x, y));
  const [west, south, east, north] = boxOf(inside.length > 0 ? inside : points);
  useEffect(() => showBox([west, south, east, north]), [west, south, east, north]);
  return null;
}

/** What the map shows, in the roads' coordinates. Null without a map. */
export function viewBox(): Box | null {
  if (!shown) return null;
  const { map, projection } = shown;
  const [low, high] = map
    .getBounds()
    .toArray()
    .map((corner) => projection.fromMap(...corner));
  return [low.x, low.y, high.x, high.y];
}

export const middleOfView = (): Point | null =>
  shown && shown.projection.fromMap(...shown.map.getCenter().toArray());

/** Waits a frame, by when the controls below the map have taken their height. */
export function showBox(box: Box): void {
  requestAnimationFrame(() =>
    shown?.map
      .resize()
      .fitBounds(boundsOf(shown.projection, box), { padding: 50, maxZoom: 16, animate: false }),
  );
}

/** The box with a margin taken off each side, so that its corners are in sight. */
export function middleOfBox([west, south, east, north]: Box): Box {
  const [across, up] = [(east - west) * 0.3, (north - south) * 0.15];
  return [west + across, south + up, east - across, north - up];
}
