import type { Palette } from '../../../shared/map/palette';
import { PIN_PATH } from '../../../shared/map/Pin';

export type Pen = CanvasRenderingContext2D;

export const font = (weight: number, size: number): string =>
  `${weight} ${size}px "Inter Variable", system-ui, sans-serif`;

function drawMark(pen: Pen, shape: Path2D, fill: string, edge: string): void {
  Object.assign(pen, { fillStyle: fill, strokeStyle: edge, lineWidth: 1.7 });
  Object.assign(pen, { textAlign: 'center', textBaseline: 'middle' });
  pen.fill(shape);
  pen.stroke(shape);
  pen.fillStyle = edge;
}

/** A site's pin, with its tip at the origin. On screen it is HTML, which the canvas lacks. */
export function drawPin(pen: Pen, palette: Palette, rank: number, ofSet = false): void {
  const [fill, edge] = [palette.site, palette.outline];
  const best = rank === 1 || ofSet;
  const size = ofSet ? 1.15 : 1.45;
  if (best) pen.scale(size, size);
  pen.translate(-13, -32);
  drawMark(pen, new Path2D(PIN_PATH), best ? fill : edge, best ? edge : fill);
  pen.font = font(700, 12.5);
  pen.fillText(String(rank), 13, 14, 18);
}

/** Premises' lettered square, around the origin. */
export function drawLetter(pen: Pen, palette: Palette, letter: string, look: string): void {
  const square = new Path2D();
  square.roundRect(-10, -10, 20, 20, 4.5);
  if (look === 'barred') pen.setLineDash([3, 2]);
  if (look === 'skyline') drawMark(pen, square, palette.strongLabel, palette.outline);
  else
    drawMark(pen, square, palette.outline, look === 'plain' ? palette.strongLabel : palette.label);
  pen.font = font(700, 11.5);
  pen.fillText(letter, 0, 0.5, 17);
}

/** Draws at a point, and leaves the pen as it was. */
export function drawAt(pen: Pen, { x, y }: { x: number; y: number }, draw: () => void): void {
  pen.save();
  pen.translate(x, y);
  draw();
  pen.restore();
}
