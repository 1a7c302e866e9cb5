import './map.css';
import { MonitorX } from 'lucide-react';
import type { Map as MapLibre } from 'maplibre-gl';
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import type { City } from '../../../engine/city/types';
import type { Box } from '../../../engine/network/types';
import { useTheme } from '../state/settings';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/feedback';
import { MapContext } from './context';
import { type Camera, cameraOf, createMap } from './createMap';
import { BaseLayers } from './layers/BaseLayers';
import { MapFrame } from './MapFrame';
import { PALETTES } from './palette';
import { projectionOf } from './projection';

interface Props {
  city: City;
  /** Its accessible name, which must differ between maps on one page. */
  label?: string;
  /** Where it opens: a camera, or a box in the network's coordinates. Later changes are ignored. */
  view?: Camera | Box;
  /** Default: the app's theme. */
  theme?: 'light' | 'dark';
  /** Layers, markers and overlays. They are rendered once the map is ready for them. */
  children?: ReactNode;
}

const FAULTS = {
  missing: {
    title: 'This browser cannot draw the map',
    cause: 'WebGL is missing or switched off.',
  },
  lost: { title: 'The map stopped drawing', cause: 'The browser took its graphics away.' },
};

/** A city's streets and background. It fills its parent, and several may be on screen. */
export function CityMap({ city, label = 'Map', view, theme, children }: Props): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const lastCamera = useRef<Camera>(undefined);
  const [map, setMap] = useState<MapLibre | null>(null);
  const [fault, setFault] = useState<keyof typeof FAULTS | null>(null);
  const [attempt, setAttempt] = useState(0);
  const appTheme = useTheme();
  const palette = PALETTES[theme ?? appTheme];
  const { network } = city;
  const create = useEffectEvent(() =>
    createMap(container.current!, city, lastCamera.current ?? view, label),
  );

  useEffect(() => {
    const created = create();
    // oxlint-disable-next-line react/set-state-in-effect -- only trying tells whether there is WebGL
    setFault(created ? null : 'missing');
    if (!created) return;
    created.once('style.load', () => setMap(created));
    created.on('webglcontextlost', () => {
      lastCamera.current = cameraOf(created);
      setMap(null);
      setFault('lost');
    });
    // MapLibre cannot restore custom layers, so the whole map is made anew.
    created.on('webglcontextrestored', () => setAttempt((count) => count + 1));
    return () => {
      setMap(null);
      created.remove();
    };
  }, [network, attempt]);

  const handle = useMemo(
    () => map && { map, city, palette, projection: projectionOf(city.network) },
    [map, city, palette],
  );

  return (
    <div className="map" style={{ background: palette.land }}>
      <div className="map-canvas" ref={container} />
      {handle && (
        <MapContext value={handle}>
          <BaseLayers />
          {children}
          <MapFrame />
        </MapContext>
      )}
      {fault && (
        <div className="map-fault">
          <EmptyState
            alert
            icon={MonitorX}
            title={FAULTS[fault].title}
            actions={<Button onPress={() => setAttempt(attempt + 1)}>Draw the map again</Button>}
          >
            {FAULTS[fault].cause} Your work is safe, and the search, lists and results still work
            without it.
          </EmptyState>
        </div>
      )}
    </div>
  );
}
