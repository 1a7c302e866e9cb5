import type { Map as MapLibre } from 'maplibre-gl';
import { shortCredit } from '../../../shared/city/credits';
import type { Findings } from '../../../shared/findings/findings';
import { isAlive, type MapHandle } from '../../../shared/map/context';
import { drawMarks } from './marks';
import { drawAt, font, type Pen, penFor, SHARPNESS, type Size } from './pen';

const JPEG_QUALITY = 0.92;
const MARGIN = 8;

export function sizeOf(map: MapLibre): Size {
  const { clientWidth, clientHeight } = map.getContainer();
  return [clientWidth, clientHeight];
}

/** WebGL keeps its picture only until the frame ends, so `read` runs inside one. */
function whenDrawn(map: MapLibre, read: () => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      for (const listener of listeners) listener.unsubscribe();
    };
    const fail = (): void => {
      stop();
      reject(new Error('The map stopped drawing before its picture was taken.'));
    };
    const listeners = [
      map.on('idle', () => {
        stop();
        resolve(read());
      }),
      map.on('webglcontextlost', fail),
      map.on('remove', fail),
    ];
    map.triggerRepaint();
  });
}

/** The scale bar that the map shows, and a credit beside it. */
function drawFoot(pen: Pen, { map, palette }: MapHandle, credit: string): void {
  const [width, height] = sizeOf(map);
  const bar = map.getContainer().parentElement?.querySelector<HTMLElement>('.map-scale');
  const length = bar?.offsetWidth ?? 0;
  const write = (text: string, x: number, y: number, room: number): void => {
    pen.strokeText(text, x, y, room);
    pen.fillText(text, x, y, room);
  };
  drawAt(pen, { x: MARGIN, y: height - MARGIN }, () => {
    Object.assign(pen, { fillStyle: palette.strongLabel, strokeStyle: palette.halo });
    Object.assign(pen, { font: font(400, 8.5), lineWidth: 3, lineJoin: 'round' });
    write(credit, 0, 1, width - length - 3 * MARGIN);
    if (!bar) return;
    const start = width - 2 * MARGIN - length;
    Object.assign(pen, { font: font(500, 10.5), textAlign: 'center' });
    write(bar.textContent, start + length / 2, -4, width);
    pen.fillRect(start, 0, length, 1.5);
  });
}

/** Draws the map with its marks and scale, from the pen's origin. */
export async function photograph(
  pen: Pen,
  handle: MapHandle,
  findings: Findings,
  credit = '',
): Promise<void> {
  const { map } = handle;
  const size = sizeOf(map);
  const isBlunt = map.getPixelRatio() < SHARPNESS;
  if (isBlunt) map.setPixelRatio(SHARPNESS);
  try {
    await whenDrawn(map, () => pen.drawImage(map.getCanvas(), 0, 0, ...size));
  } finally {
    // Null makes the map follow the screen again.
    if (isBlunt && isAlive(map)) map.setPixelRatio(null as never);
  }
  drawMarks(pen, handle, findings, size);
  drawFoot(pen, handle, credit);
}

export interface Photograph {
  /** A data URL. */
  image: string;
  size: Size;
  caption: string;
}

/** For a document. It carries the map's credit, as it may be copied out. */
export async function photographForPage(
  handle: MapHandle,
  findings: Findings,
  caption: string,
): Promise<Photograph> {
  const canvas = document.createElement('canvas');
  const size = sizeOf(handle.map);
  await photograph(penFor(canvas, size), handle, findings, shortCredit(handle.city.meta.credits));
  return { image: canvas.toDataURL('image/jpeg', JPEG_QUALITY), size, caption };
}
