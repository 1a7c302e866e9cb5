import type { Point } from '../../../../engine/network/types';

export type Pen = CanvasRenderingContext2D;

/** Width and height, in the pixels of a screen. */
export type Size = readonly [number, number];

/** Pixels for each on screen: sharp enough for a slide or a page. */
export const SHARPNESS = 2;

export const font = (weight: number, size: number): string =>
  `${weight} ${size}px "Inter Variable", system-ui, sans-serif`;

/** Wipes a canvas, and gives it this size. */
export function penFor(canvas: HTMLCanvasElement, [width, height]: Size): Pen {
  Object.assign(canvas, { width: width * SHARPNESS, height: height * SHARPNESS });
  const pen = canvas.getContext('2d')!;
  pen.scale(SHARPNESS, SHARPNESS);
  return pen;
}

/** Draws at a point, and leaves the pen as it was. */
export function drawAt(pen: Pen, { x, y }: Point, draw: () => void): void {
  pen.save();
  pen.translate(x, y);
  draw();
  pen.restore();
}
