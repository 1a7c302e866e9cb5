import type { Palette } from '../../../shared/map/palette';
import type { Key } from './keys';
import { drawAt, font, type Pen } from './marks';

const MARGIN = 12;
const KEY_GAP = 5;

interface Caption {
  title?: string;
  keys: Key[];
  credits: string[];
}

/**
 * Draws the title, the legend and the credits from the origin down, wrapped to the width. Returns
 * their height.
 */
export function drawCaption(pen: Pen, palette: Palette, width: number, caption: Caption): number {
  let y = MARGIN / 2;
  const flow = (lineHeight: number, gap: number, items: Key[]): void => {
    let x = MARGIN;
    for (const { label, width: signWidth, draw } of items) {
      const indent = signWidth && signWidth + KEY_GAP;
      const length = indent + pen.measureText(label).width;
      if (x > MARGIN && x + length > width - MARGIN) [x, y] = [MARGIN, y + lineHeight];
      const middle = y + lineHeight / 2;
      drawAt(pen, { x, y: middle }, () => draw(pen));
      pen.fillText(label, x + indent, middle, width - MARGIN - x - indent);
      x += length + gap;
    }
    if (items.length > 0) y += lineHeight;
  };
  const words = (text = ''): Key[] =>
    (text.match(/\S+/g) ?? []).map((label) => ({ label, width: 0, draw: () => {} }));

  pen.textBaseline = 'middle';
  Object.assign(pen, { font: font(600, 15), fillStyle: palette.strongLabel });
  flow(26, 4, words(caption.title));
  pen.font = font(400, 11.5);
  flow(21, 14, caption.keys);
  Object.assign(pen, { font: font(400, 10.5), fillStyle: palette.districtLabel });
  flow(17, 3, words(caption.credits.join(' · ')));
  return y + MARGIN / 2;
}
