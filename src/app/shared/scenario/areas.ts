import type { Point } from '../../../engine/network/types';
import type { Area } from '../../../engine/scenario/scenario';

export const AREA_KINDS = ['searchAreas', 'keepOut'] as const;
export type AreaKind = (typeof AREA_KINDS)[number];

export const cornersOf = (areas: Area[]): Point[] =>
  areas.flatMap(({ polygons }) => polygons.flat(2).map(([x, y]) => ({ x, y })));
