import type { Map as MapLibre } from 'maplibre-gl';
import type { Point } from '../../../../engine/network/types';
import { creditsOf } from '../../../shared/city/credits';
import type { Findings } from '../../../shared/findings/findings';
import { lookOf } from '../../../shared/findings/premises/entries';
import { isAlive, type MapHandle } from '../../../shared/map/context';
import { drawCaption } from './caption';
import { keysOf, type Shown } from './keys';
import { drawAt, drawLetter, drawPin, font, type Pen } from './marks';

/** Pixels for each on screen: sharp enough for a slide or a page. */
const SHARPNESS = 2;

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

/** Copies the scale bar that the map shows. */
function drawScale(pen: Pen, { map, palette }: MapHandle): void {
  const { clientWidth, clientHeight, parentElement } = map.getContainer();
  const bar = parentElement?.querySelector<HTMLElement>('.map-scale');
  if (!bar) return;
  drawAt(pen, { x: clientWidth - 12 - bar.offsetWidth, y: clientHeight - 12 }, () => {
    Object.assign(pen, { font: font(500, 10.5), textAlign: 'center', lineWidth: 3 });
    Object.assign(pen, { fillStyle: palette.strongLabel, strokeStyle: palette.halo });
    pen.strokeText(bar.textContent, bar.offsetWidth / 2, -4);
    pen.fillText(bar.textContent, bar.offsetWidth / 2, -4);
    pen.fillRect(0, 0, bar.offsetWidth, 1.5);
  });
}

function drawMarkers(pen: Pen, { map, projection, palette }: MapHandle, findings: Findings): void {
  const mark = ({ x, y }: Point, draw: () => void): void =>
    drawAt(pen, map.project(projection.toMap(x, y)), draw);
  for (const entry of findings.entries.toReversed())
    if (!entry.problem) mark(entry, () => drawLetter(pen, palette, entry.letter, lookOf(entry)));
  for (const site of findings.solution.sites.toReversed())
    mark(site, () => drawPin(pen, palette, site.rank, Boolean(findings.solution.together)));
}

/** The map with its pins and scale, above its legend and credits. */
export async function takePicture(
  handle: MapHandle,
  findings: Findings,
  options: Shown & { title?: string; credit?: string | null },
): Promise<HTMLCanvasElement> {
  const { map, city, palette } = handle;
  const { clientWidth: width, clientHeight: height } = map.getContainer();
  const caption = {
    title: options.title,
    keys: keysOf(handle, findings, options),
    credits: [options.credit, ...creditsOf(city), 'Made with Bestcorner'].flatMap(
      (line) => line ?? [],
    ),
  };
  const canvas = document.createElement('canvas');
  const pen = canvas.getContext('2d')!;
  // A first drawing measures the caption, and resizing the canvas wipes it.
  const captionHeight = drawCaption(pen, palette, width, caption);
  Object.assign(canvas, { width: width * SHARPNESS, height: (height + captionHeight) * SHARPNESS });
  pen.scale(SHARPNESS, SHARPNESS);

  const ratio = map.getPixelRatio();
  if (ratio < SHARPNESS) map.setPixelRatio(SHARPNESS);
  try {
    await whenDrawn(map, () => pen.drawImage(map.getCanvas(), 0, 0, width, height));
  } finally {
    // Null makes the map follow the screen again.
    if (ratio < SHARPNESS && isAlive(map)) map.setPixelRatio(null as never);
  }
  drawMarkers(pen, handle, findings);
  drawScale(pen, handle);
  pen.fillStyle = palette.outline;
  pen.fillRect(0, height, width, captionHeight);
  drawAt(pen, { x: 0, y: height }, () => drawCaption(pen, palette, width, caption));
  return canvas;
}
