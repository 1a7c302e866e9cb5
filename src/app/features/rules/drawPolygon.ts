import type { Map as MapLibre } from 'maplibre-gl';
import { TerraDraw, TerraDrawPolygonMode } from 'terra-draw';
import { TerraDrawMapLibreGLAdapter } from 'terra-draw-maplibre-gl-adapter';
import { isAlive } from '../../shared/map/context';
import type { LngLat } from '../../shared/map/projection';

/** The closing click must pass while the tool is still in hand, or it would open a place's card. */
const CLICK_MS = 100;

/** Terra Draw hears only pointers, so Enter clicks the middle of the map for a keyboard. */
function clickMiddle(canvas: HTMLCanvasElement): void {
  const { left, top, width, height } = canvas.getBoundingClientRect();
  const at = { clientX: left + width / 2, clientY: top + height / 2, isPrimary: true };
  for (const name of ['pointermove', 'pointerdown', 'pointerup'])
    canvas.dispatchEvent(new PointerEvent(name, at));
}

/**
 * Lets the user draw one polygon, and calls `onClosed` when they close it. Returns the function
 * that ends the drawing and gives the corners chosen, which are none after Escape.
 */
export function drawPolygon(map: MapLibre, colour: string, onClosed: () => void): () => LngLat[] {
  const hex = colour as `#${string}`;
  const draw = new TerraDraw({
    // Seven decimals are about a centimetre, and keep share links short.
    adapter: new TerraDrawMapLibreGLAdapter({ map, coordinatePrecision: 7 }),
    modes: [
      new TerraDrawPolygonMode({
        keyEvents: null,
        pointerDistance: 20,
        showCoordinatePoints: true,
        styles: {
          fillColor: hex,
          fillOpacity: 0.12,
          outlineColor: hex,
          outlineWidth: 2,
          closingPointColor: hex,
          closingPointWidth: 6,
          closingPointOutlineColor: '#ffffff',
          coordinatePointColor: hex,
          coordinatePointWidth: 4,
          coordinatePointOutlineColor: '#ffffff',
        },
      }),
    ],
  });
  let cancelled = false;
  const canvas = map.getCanvas();
  const onKeyDown = ({ key, target }: KeyboardEvent): void => {
    if (key === 'Escape') cancelled = true;
    if (key === 'Enter' && target === canvas) clickMiddle(canvas);
  };
  addEventListener('keydown', onKeyDown, true);
  let closing: ReturnType<typeof setTimeout> | undefined;
  draw.on('finish', () => (closing = setTimeout(onClosed, CLICK_MS)));
  draw.start();
  draw.setMode('polygon');

  return () => {
    clearTimeout(closing);
    removeEventListener('keydown', onKeyDown, true);
    const drawn = draw.getSnapshot().find(({ geometry }) => geometry.type === 'Polygon');
    if (isAlive(map)) draw.stop();
    if (cancelled || drawn?.geometry.type !== 'Polygon') return [];
    // An open polygon also holds the pointer's position, and a closed one its first corner twice.
    const count = (drawn.properties.committedCoordinateCount as number | undefined) ?? -1;
    return drawn.geometry.coordinates[0].slice(0, count) as LngLat[];
  };
}
