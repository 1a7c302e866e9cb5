import { type Sign, USUAL_STROKE } from './signs';

type Pen = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** From the pen's origin. It changes the pen. */
export function drawSign(pen: Pen, { scale = 1, shapes }: Sign): void {
  pen.scale(scale, scale);
  Object.assign(pen, { lineCap: 'round', lineJoin: 'round' });
  for (const { d, fill, stroke, width = USUAL_STROKE, dash = [] } of shapes) {
    Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth: width });
    pen.setLineDash(dash);
    if (fill) pen.fill(new Path2D(d));
    if (stroke) pen.stroke(new Path2D(d));
  }
}
