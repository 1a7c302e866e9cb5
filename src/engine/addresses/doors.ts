import { METRES_PER_DEGREE, xScaleAt } from '../network/geometry';
import type { Point } from '../network/types';
import { type Addresses, STEPS_PER_DEGREE } from './types';

/** Doors with one number that are nearer than this are one building's. */
export const SAME_BUILDING_METRES = 150;

/** Exact enough within a town. */
export function metresBetween(a: Point, b: Point): number {
  const [across, up] = [(a.x - b.x) * xScaleAt(true, a.y), a.y - b.y];
  return Math.sqrt(across * across + up * up) * METRES_PER_DEGREE;
}

export const doorAt = ({ x, y }: Pick<Addresses, 'x' | 'y'>, door: number): Point => ({
  x: x[door] / STEPS_PER_DEGREE,
  y: y[door] / STEPS_PER_DEGREE,
});

export const houseAt = ({ number, suffix, suffixes }: Addresses, door: number): string =>
  `${number[door]}${suffixes[suffix[door]]}`;

/** "14 Mill Street", or "Calle Mayor 14". */
export const writeAddress = ({ numberFirst }: Addresses, street: string, house: string): string =>
  numberFirst ? `${house} ${street}` : `${street} ${house}`;
