import { type ReactNode, useMemo } from 'react';
import type { Box, Point } from '../../../../engine/network/types';
import { useMap } from '../../../shared/map/context';
import { collect } from '../../../shared/map/features';
import { type LayerSet, useLayers } from '../../../shared/map/hooks';
import { MapMarker } from '../../../shared/map/MapMarker';
import { type LngLat } from '../../../shared/map/projection';

const BOX: LayerSet = {
  id: 'box',
  layers: (palette) => [
    {
      id: 'box-fill',
      level: 'marks',
      type: 'fill',
      paint: { 'fill-color': palette.site, 'fill-opacity': 0.08 },
    },
    {
      id: 'box-line',
      level: 'marks',
      type: 'line',
      paint: { 'line-color': palette.site, 'line-width': 2 },
    },
  ],
};

/** Each corner's sides, as indices in a box. */
const CORNERS = [
  [0, 1],
  [2, 1],
  [2, 3],
  [0, 3],
];

/** A side may be typed as anything, and the map refuses a latitude that does not exist. */
const onEarth = ([longitude, latitude]: LngLat): LngLat => [
  longitude,
  Math.max(-85, Math.min(85, latitude)),
];

/** The box that the roads are cut to. Its corners can be dragged if there is an `onChange`. */
export function BoxLayer({
  box,
  onChange,
}: {
  box: Box;
  onChange?: (box: Box) => void;
}): ReactNode {
  const { projection } = useMap();
  const ring = useMemo(
    () => CORNERS.map(([across, up]) => onEarth(projection.toMap(box[across], box[up]))),
    [box, projection],
  );
  const outline = useMemo(
    () =>
      collect([
        {
          type: 'Feature',
          properties: {},
          geometry: { type: 'Polygon', coordinates: [[...ring, ring[0]]] },
        },
      ]),
    [ring],
  );
  useLayers(BOX, outline);
  if (!onChange) return null;
  return CORNERS.map(([across, up], corner) => (
    <MapMarker
      key={corner}
      at={projection.fromMap(...ring[corner])}
      onDrag={({ x, y }: Point) => onChange(box.with(across, x).with(up, y) as Box)}
    >
      <span className="box-corner" />
    </MapMarker>
  ));
}
