import {
  type ReactNode,
  type Ref,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useRef,
} from 'react';
import type { Box } from '../../../../engine/network/types';
import { useCity } from '../../../shared/city/useCity';
import { FindingsLayers } from '../../../shared/findings/FindingsLayers';
import { CityMap } from '../../../shared/map/CityMap';
import { isAlive, type MapHandle, useMap } from '../../../shared/map/context';
import type { Camera } from '../../../shared/map/createMap';
import { useMapEvent } from '../../../shared/map/hooks';
import { LetterRoom } from '../../../shared/map/layers/LetterRoom';
import { PinRoom } from '../../../shared/map/layers/SitePins';
import { drawMarks, type Marked } from './marks';
import { penFor, type Size } from './pen';
import { sizeOf } from './photograph';
import { StreetNames } from './StreetNames';

const SIDE_CASINGS = ['casing-3', 'casing-4'];

interface Props {
  findings: Marked;
  /** Leaves the layers to the children. */
  isBare?: boolean;
  label: string;
  size: Size;
  view?: Camera | Box;
  theme?: 'light';
  /** Null until the map is ready, and without WebGL. */
  ref: Ref<MapHandle>;
  children?: ReactNode;
}

function Finish({ findings, ref }: Pick<Props, 'findings' | 'ref'>): ReactNode {
  const handle = useMap();
  const { map } = handle;
  const canvas = useRef<HTMLCanvasElement>(null);
  useImperativeHandle(ref, () => handle, [handle]);

  // On paper, a side street's pale edge is lost.
  useEffect(() => {
    for (const layer of isAlive(map) ? SIDE_CASINGS : [])
      if (map.getLayer(layer)) map.setPaintProperty(layer, 'line-color', handle.palette.mainCasing);
  }, [map, handle]);

  const draw = (): void =>
    drawMarks(penFor(canvas.current!, sizeOf(map)), handle, findings, sizeOf(map));
  const redraw = useEffectEvent(draw);
  useEffect(() => redraw(), [handle, findings]);
  useMapEvent('move', draw);
  return <canvas ref={canvas} className="still-marks" aria-hidden />;
}

/** A map to be photographed, which the user can move. It shows what the photograph will. */
export function StillMap({ findings, isBare, size, ref, children, ...map }: Props): ReactNode {
  const [width, height] = size;
  return (
    <div className="still" data-light={map.theme === 'light'} style={{ width, height }}>
      <CityMap city={useCity()} {...map}>
        {!isBare && <FindingsLayers findings={findings} />}
        {children}
        <PinRoom sites={findings.solution.sites} />
        <LetterRoom premises={findings.scenario.shortlist} />
        <StreetNames findings={findings} />
        <Finish findings={findings} ref={ref} />
      </CityMap>
    </div>
  );
}
