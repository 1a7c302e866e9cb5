import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { straightDistance } from '../../../engine/network/geometry';
import { METRES_IN_FOOT, METRES_IN_MILE } from '../../../words/formatters';
import { useSettings } from '../state/settings';
import { IconButton } from '../ui/Button';
import { formatDistance } from '../ui/format';
import { type MapHandle, useMap } from './context';
import { useMapEvent, useMapReading } from './hooks';
import { MapCredit } from './MapCredit';

const SCALE_PIXELS = 90;

/** How far the scale bar's longest length is on the ground. */
function measure({ map, projection, city }: MapHandle): number {
  const middle = map.project(map.getCenter());
  const [a, b] = [0, SCALE_PIXELS].map((across) =>
    projection.fromMap(...map.unproject([middle.x + across, middle.y]).toArray()),
  );
  return straightDistance(city.network.geographic, a.x, a.y, b.x, b.y);
}

function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((step) => step * power <= value) ?? 1);
}

function ScaleBar(): ReactNode {
  const handle = useMap();
  const { unit, geographic } = handle.city.network;
  const units = useSettings((settings) => settings.units);
  const longest = useMapReading(() => Number(measure(handle).toPrecision(3)));
  // Where lengths come from a file, they need have nothing to do with the coordinates.
  if ((unit === 'file' && !geographic) || !(longest > 0)) return null;
  const step =
    units === 'metric' ? 1 : longest < METRES_IN_MILE / 5 ? METRES_IN_FOOT : METRES_IN_MILE;
  const length = roundDown(longest / step) * step;
  return (
    <span className="map-scale number" style={{ width: (SCALE_PIXELS * length) / longest }}>
      {formatDistance(length, 'metres', units)}
    </span>
  );
}

/** Zoom buttons, the scale and the credit. It also marks the map as drawn, for tests to wait on. */
export function MapFrame(): ReactNode {
  const { map, city } = useMap();
  useMapEvent('render', () => map.getContainer().removeAttribute('data-idle'));
  useMapEvent('idle', () => map.getContainer().setAttribute('data-idle', ''));
  return (
    <>
      <div className="map-zoom card">
        <IconButton label="Zoom in" icon={Plus} onPress={() => map.zoomIn()} />
        <IconButton label="Zoom out" icon={Minus} onPress={() => map.zoomOut()} />
      </div>
      <div className="map-foot">
        <ScaleBar />
        <MapCredit meta={city.meta} />
      </div>
    </>
  );
}
