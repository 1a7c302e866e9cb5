import type { Map as MapLibre } from 'maplibre-gl';
import { createContext, use } from 'react';
import type { City } from '../../../engine/city/types';
import type { Palette } from './palette';
import type { Projection } from './projection';

export interface MapHandle {
  map: MapLibre;
  city: City;
  projection: Projection;
  palette: Palette;
}

export const MapContext = createContext<MapHandle | null>(null);

/** The map that this component is a child of. Its style is ready. */
export function useMap(): MapHandle {
  const handle = use(MapContext);
  if (!handle) throw new Error('useMap needs a CityMap above it');
  return handle;
}

/** A map that was removed, or lost its WebGL context, has no style and throws when asked to change. */
export const isAlive = (map: MapLibre): boolean => Boolean(map.style);

/** Where a layer goes, from bottom to top. Within a level, later layers are on top. */
export const LEVELS = [
  'ground',
  'background',
  'regions',
  'water',
  'roads',
  'areas',
  'streets',
  'lines',
  'minor-labels',
  'labels',
  'places',
  'marks',
] as const;
export type Level = (typeof LEVELS)[number];

/** The id of an invisible layer. Add a layer before it to put it in that level. */
export const topOf = (level: Level): string => `top-of-${level}`;

/** MapLibre reads the weight from the first name, and draws with the first font that exists. */
export const FONTS = {
  regular: ['Inter Variable'],
  medium: ['Inter Medium', 'Inter Variable'],
  bold: ['Inter Semibold', 'Inter Variable'],
};
