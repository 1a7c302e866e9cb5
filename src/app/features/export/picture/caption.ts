import { drawSign } from '../../../shared/findings/legend/drawSign';
import type { Key } from '../../../shared/findings/legend/keys';
import { type Sign, SIGN_HEIGHT } from '../../../shared/findings/legend/signs';
import type { Palette } from '../../../shared/map/palette';
import { drawAt, font, type Pen } from '../still/pen';

const MARGIN = 12;
const KEY_GAP = 5;

export interface Caption {
  title: string;
  keys: Key[];
  credits: string[];
  palette: Palette;
  width: number;
}

/** Wraps the title, the legend and the credits to the width, from the origin down. Returns their height. */
function write(pen: Pen, { title, keys, credits, palette, width }: Caption): number {
  let y = MARGIN / 2;
  const flow = (lineHeight: number, gap: number, items: { label: string; sign?: Sign }[]): void => {
    let x = MARGIN;
    for (const { label, sign } of items) {
      const indent = sign ? sign.width + KEY_GAP : 0;
      const length = indent + pen.measureText(label).width;
      if (x > MARGIN && x + length > width - MARGIN) [x, y] = [MARGIN, y + lineHeight];
      const middle = y + lineHeight / 2;
      if (sign) drawAt(pen, { x, y: middle - SIGN_HEIGHT / 2 }, () => drawSign(pen, sign));
      pen.fillText(label, x + indent, middle, width - MARGIN - x - indent);
      x += length + gap;
    }
    if (items.length > 0) y += lineHeight;
  };
  const words = (text: string): { label: string }[] =>
    (text.match(/\S+/g) ?? []).map((label) => ({ label }));

  pen.textBaseline = 'middle';
  Object.assign(pen, { font: font(600, 15), fillStyle: palette.strongLabel });
  flow(26, 4, words(title));
  pen.font = font(400, 11.5);
  flow(20, 14, keys);
  Object.assign(pen, { font: font(400, 10.5), fillStyle: palette.districtLabel });
  flow(17, 3, words(credits.join(' · ')));
  return y + MARGIN / 2;
}

export const heightOf = (caption: Caption): number =>
  write(document.createElement('canvas').getContext('2d')!, caption);

export function drawCaption(pen: Pen, caption: Caption, height: number): void {
  pen.fillStyle = caption.palette.outline;
  pen.fillRect(0, 0, caption.width, height);
  write(pen, caption);
}
