import type { ExpressionSpecification } from 'maplibre-gl';
import { FONTS } from '../context';
import type { Layer, LayerSet } from '../hooks';

const AREAS = ['built', 'works', 'sand', 'park', 'wood', 'water', 'building'] as const;

/** Pixels at zooms 10, 13, 15 and 18, by rank. */
const ROAD_WIDTHS: Record<number, number[]> = {
  1: [1, 2.6, 6.5, 26],
  2: [0.5, 1.7, 5, 21],
  3: [0.25, 0.7, 3.2, 16],
  4: [0, 0.3, 1.6, 8],
};

function roadWidth(rank: number, casing = 0): ExpressionSpecification {
  const stops = [10, 13, 15, 18].flatMap((zoom, index) => [
    zoom,
    ROAD_WIDTHS[rank][index] + casing * (index === 0 ? 0.5 : 1),
  ]);
  return ['interpolate', ['exponential', 1.5], ['zoom'], ...stops];
}

const isKind = (kind: string): ExpressionSpecification => ['==', ['get', 'kind'], kind];
const isRank = (rank: number): ExpressionSpecification => ['==', ['get', 'rank'], rank];

export const BACKGROUND: LayerSet = {
  id: 'background',
  source: { maxzoom: 15 },
  layers: (palette) => [
    ...AREAS.map((kind): Layer => ({
      id: `area-${kind}`,
      level: kind === 'water' ? 'water' : 'ground',
      type: 'fill',
      filter: isKind(kind),
      minzoom: kind === 'building' ? 14.5 : 0,
      paint: { 'fill-color': palette[kind], 'fill-antialias': kind === 'water' },
    })),
    {
      id: 'rivers',
      level: 'ground',
      type: 'line',
      filter: ['any', isKind('river'), isKind('coast')],
      paint: {
        'line-color': palette.water,
        'line-width': ['interpolate', ['linear'], ['zoom'], 10, 0.8, 17, 4],
      },
    },
    {
      id: 'rails',
      level: 'ground',
      type: 'line',
      filter: isKind('rail'),
      minzoom: 12,
      paint: { 'line-color': palette.rail, 'line-width': 1, 'line-dasharray': [5, 2] },
    },
    {
      id: 'district-names',
      level: 'places',
      type: 'symbol',
      filter: ['has', 'name'],
      maxzoom: 15.5,
      layout: {
        'text-field': [
          'step',
          ['zoom'],
          ['case', ['<', ['get', 'rank'], 2], ['get', 'name'], ''],
          11,
          ['get', 'name'],
        ],
        'text-font': FONTS.medium,
        'text-size': ['match', ['get', 'kind'], 'city', 13, 'town', 11.5, 10],
        'text-transform': 'uppercase',
        'text-letter-spacing': 0.09,
        'text-max-width': 8,
        'text-padding': 18,
        'symbol-sort-key': ['get', 'rank'],
      },
      paint: {
        'text-color': palette.districtLabel,
        'text-halo-color': palette.halo,
        'text-halo-width': 1.4,
      },
    },
  ],
};

const ROUND = { 'line-cap': 'round', 'line-join': 'round' } as const;
/** Below this zoom a side street is one thin line, with no casing. */
const CASING_ZOOM = 14;

/** Which roads each layer of names has. */
export const NAME_FILTERS: Record<string, ExpressionSpecification> = {
  'street-names': ['>', ['get', 'rank'], 2],
  'main-street-names': ['<=', ['get', 'rank'], 2],
};

export const ROADS: LayerSet = {
  id: 'roads',
  source: { maxzoom: 16 },
  layers: (palette) => [
    {
      id: 'paths',
      level: 'roads',
      type: 'line',
      filter: isRank(5),
      minzoom: 13.5,
      paint: { 'line-color': palette.path, 'line-width': 1, 'line-dasharray': [2, 2] },
    },
    ...[4, 3, 2, 1].map((rank): Layer => ({
      id: `casing-${rank}`,
      level: 'roads',
      type: 'line',
      filter: isRank(rank),
      minzoom: rank > 2 ? CASING_ZOOM : 0,
      paint: {
        'line-color': rank > 2 ? palette.casing : palette.mainCasing,
        'line-width': roadWidth(rank, 1.3),
      },
    })),
    ...[4, 3, 2, 1].map((rank): Layer => ({
      id: `road-${rank}`,
      level: 'roads',
      type: 'line',
      filter: isRank(rank),
      layout: ROUND,
      paint: {
        'line-color':
          rank > 2
            ? ['step', ['zoom'], palette.roadFar, CASING_ZOOM, palette.road]
            : palette.mainRoad,
        'line-width': roadWidth(rank),
      },
    })),
    ...Object.entries(NAME_FILTERS).map(([id, filter]): Layer => ({
      id,
      level: 'labels',
      type: 'symbol',
      filter,
      minzoom: id === 'street-names' ? 14.8 : 13.2,
      layout: {
        'symbol-placement': 'line',
        'symbol-spacing': 380,
        'text-field': ['get', 'name'],
        'text-font': FONTS.medium,
        'text-size': ['interpolate', ['linear'], ['zoom'], 14, 10.5, 18, 13.5],
        'text-padding': 6,
        'text-max-angle': 30,
      },
      paint: {
        'text-color': palette.streetLabel,
        'text-halo-color': palette.halo,
        'text-halo-width': 1.6,
      },
    })),
  ],
};

/** For a network whose roads are all alike, such as an edge list. */
export const bareRoads = (width: number): LayerSet => ({
  id: 'roads',
  layers: (palette) => [
    {
      id: 'bare-roads',
      level: 'roads',
      type: 'line',
      layout: ROUND,
      paint: {
        'line-color': palette.bareRoad,
        'line-width': ['interpolate', ['linear'], ['zoom'], 10, width, 17, width + 2],
      },
    },
    ...ROADS.layers(palette).filter(({ type }) => type === 'symbol'),
  ],
});
