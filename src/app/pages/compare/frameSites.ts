import type { Map as MapLibre } from 'maplibre-gl';
import type { City } from '../../../engine/city/types';
import type { Box } from '../../../engine/network/types';
import { boundsOf, projectionOf } from '../../shared/map/projection';

/** A pin stands above its site, and must clear the answer's card and the zoom buttons. */
const PADDING = { top: 110, bottom: 55, left: 50, right: 80 };
/** Far enough out to show the district around the sites. */
const CLOSEST_ZOOM = 14;

export function frameSites(map: MapLibre, { network }: City, box: Box): void {
  const bounds = boundsOf(projectionOf(network), box);
  map.fitBounds(bounds, { padding: PADDING, maxZoom: CLOSEST_ZOOM, animate: false });
}
