import type { Tag } from '../../../../engine/scenario/tags';
import type { Palette } from '../../map/palette';
import { PIN_PATH } from '../../map/Pin';
import { TAG_SHAPES } from '../../map/tagShapes';

export const SIGN_HEIGHT = 16;

export interface Shape {
  /** An SVG path. */
  d: string;
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: number[];
}

/** A legend's little drawing, as data, so that a page and a canvas draw the same. */
export interface Sign {
  width: number;
  /** Brings the shapes to the sign's size. */
  scale?: number;
  shapes: Shape[];
}

const BOX = 'M1 3h14v10H1Z';
export const [DASHED, DOTTED] = [
  [3.5, 2],
  [0.1, 3.4],
];

const circle = (x: number, radius: number): string =>
  `M${x - radius} 8a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

const plain = (...shapes: Shape[]): Sign => ({ width: 16, shapes });

export const dot = (fill: string): Sign => ({ width: 8, shapes: [{ d: circle(4, 3.2), fill }] });

export const sizes = (fill: string): Sign => plain({ d: circle(3, 1.8) + circle(11, 4.2), fill });

export const ring = (stroke: string, fill: string): Sign =>
  plain({ d: circle(8, 4.2), stroke, fill, width: 1.5 });

export const line = (stroke: string, width: number, dash?: number[]): Sign =>
  plain({ d: 'M1.5 8h13', stroke, width, dash });

export const kerbs = (stroke: string): Sign => plain({ d: 'M1 5.5h14M1 10.5h14', stroke });

export const area = (look: Omit<Shape, 'd'>): Sign => plain({ d: BOX, ...look });

export const hatched = (stroke: string): Sign =>
  plain({ d: `${BOX}M1 9l6-6M3 13l10-10M9 13l6-6`, stroke });

export const square = (look: Omit<Shape, 'd'>): Sign => plain({ d: 'M3 3h10v10H3Z', ...look });

export const pin = (fill: string, stroke: string): Sign => ({
  width: 13,
  scale: 0.48,
  shapes: [{ d: PIN_PATH, fill, stroke, width: 2.4 }],
});

export const steps = (fills: string[]): Sign => ({
  width: 9 * fills.length,
  shapes: fills.map((fill, at) => ({ d: `M${9 * at} 5.5h9v5h-9Z`, fill })),
});

export const tagged = (palette: Palette, tag: Tag): Sign => ({
  width: 16,
  scale: 0.65,
  shapes: [
    {
      d: TAG_SHAPES[tag].body,
      fill: palette[tag],
      stroke: tag === 'reference' ? palette.referenceEdge : undefined,
    },
    { d: TAG_SHAPES[tag].sign, stroke: palette.outline, width: 2.2 },
  ],
});

export const USUAL_STROKE = 1.2;
