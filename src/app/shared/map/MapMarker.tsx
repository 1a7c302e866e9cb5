import { Marker } from 'maplibre-gl';
import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Point } from '../../../engine/network/types';
import { useMap } from './context';

interface Props {
  /** In the network's coordinates. */
  at: Point;
  anchor?: 'center' | 'bottom';
  /** Makes it draggable. Called all through the drag. */
  onDrag?: (to: Point) => void;
  /** Higher markers cover lower ones. */
  height?: number;
  children: ReactNode;
}

/** Pins HTML to a point of the map. It moves at once, without waiting for the map to draw. */
export function MapMarker({
  at: { x, y },
  anchor = 'center',
  onDrag,
  height = 0,
  children,
}: Props): ReactNode {
  const { map, projection } = useMap();
  const [marker] = useState(() => {
    const element = document.createElement('div');
    element.className = onDrag ? 'map-marker draggable' : 'map-marker';
    return new Marker({ element, anchor, draggable: Boolean(onDrag) });
  });
  const dragged = useEffectEvent(() =>
    onDrag?.(projection.fromMap(...marker.getLngLat().toArray())),
  );

  useLayoutEffect(() => {
    marker.setLngLat(projection.toMap(x, y));
    marker.getElement().style.setProperty('z-index', String(height));
  }, [marker, projection, x, y, height]);

  useLayoutEffect(() => {
    marker.addTo(map);
    // The children say what the marker is, and take the focus if they need it.
    for (const name of ['role', 'aria-label', 'tabindex'])
      marker.getElement().removeAttribute(name);
    return () => void marker.remove();
  }, [marker, map]);

  useEffect(() => marker.on('drag', () => dragged()).unsubscribe, [marker]);

  return createPortal(children, marker.getElement());
}
