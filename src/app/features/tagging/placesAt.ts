import type { Point as GeoJsonPoint } from 'geojson';
import type { Map as MapLibre } from 'maplibre-gl';
import type { Point } from '../../../engine/network/types';
import { isAlive } from '../../shared/map/context';
import type { LngLat } from '../../shared/map/projection';
import { PLACE_LAYER_IDS } from './PlaceLayer';

/** A tag is drawn larger than a dot, and so counts as this much nearer. */
const TAG_ADVANTAGE = 4;

/** The ids of the places drawn within `radius` pixels of a point on the screen, nearest first. */
export function placesAt(map: MapLibre, { x, y }: Point, radius: number): string[] {
  if (!isAlive(map)) return [];
  const layers = [...PLACE_LAYER_IDS, 'tags'].filter((id) => map.getLayer(id));
  return map
    .queryRenderedFeatures(
      [
        [x - radius, y - radius],
        [x + radius, y + radius],
      ],
      { layers },
    )
    .map(({ geometry, properties, layer }) => {
      const at = map.project((geometry as GeoJsonPoint).coordinates as LngLat);
      return {
        id: properties.id as string,
        away: Math.hypot(at.x - x, at.y - y) - (layer.id === 'tags' ? TAG_ADVANTAGE : 0),
      };
    })
    .filter(({ away }) => away <= radius)
    .sort((a, b) => a.away - b.away)
    .map(({ id }) => id);
}
