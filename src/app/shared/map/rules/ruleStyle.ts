import type { ExpressionSpecification } from 'maplibre-gl';
import { FONTS } from '../context';
import type { Layer, LayerSet } from '../hooks';
import type { Palette } from '../palette';
import { ruleColours } from './colours';

export const HATCH = 'keep-out-hatch';

const is = (...kinds: string[]): ExpressionSpecification => [
  'in',
  ['get', 'kind'],
  ['literal', kinds],
];

function colourByKind(palette: Palette): ExpressionSpecification {
  const { searchAreas, keepOut, zones } = ruleColours(palette);
  const kind: ExpressionSpecification = ['get', 'kind'];
  return [
    'match',
    kind,
    'searchAreas',
    searchAreas,
    ['keepOut', 'away'],
    keepOut,
    'zones',
    zones,
    palette.label,
  ];
}

function outline(palette: Palette, kinds: string[], width: number, dashes?: number[]): Layer {
  return {
    id: `rule-outline-${kinds[0]}`,
    level: 'lines',
    type: 'line',
    filter: is(...kinds),
    layout: { 'line-join': 'round' },
    paint: {
      'line-color': colourByKind(palette),
      'line-width': width,
      ...(dashes && { 'line-dasharray': dashes }),
    },
  };
}

export const AREA_LAYERS: LayerSet = {
  id: 'rule-areas',
  layers: (palette) => [
    {
      id: 'rule-zones',
      level: 'areas',
      type: 'fill',
      filter: is('zones'),
      paint: { 'fill-color': ruleColours(palette).zones, 'fill-opacity': 0.06 },
    },
    {
      // The tint would otherwise recommend streets that are barred.
      id: 'rule-veil',
      level: 'lines',
      type: 'fill',
      filter: is('keepOut'),
      paint: { 'fill-color': palette.land, 'fill-opacity': 0.65 },
    },
    {
      id: 'rule-keep-out',
      level: 'lines',
      type: 'fill',
      filter: is('keepOut'),
      paint: { 'fill-pattern': HATCH },
    },
    outline(palette, ['failingZones'], 1, [2, 2]),
    outline(palette, ['zones'], 1.6),
    outline(palette, ['keepOut'], 1.6),
    outline(palette, ['searchAreas'], 2.2, [3, 1.5]),
    {
      id: 'rule-names',
      level: 'places',
      type: 'symbol',
      filter: is('name'),
      layout: {
        'text-field': ['get', 'name'],
        'text-font': FONTS.bold,
        'text-size': 11.5,
        'text-variable-anchor': ['center', 'top', 'bottom'],
        'text-radial-offset': 1,
      },
      paint: {
        'text-color': palette.strongLabel,
        'text-halo-color': palette.halo,
        'text-halo-width': 1.6,
      },
    },
  ],
};

export const ALLOWED_LAYERS: LayerSet = {
  id: 'allowed',
  source: { maxzoom: 16 },
  layers: (palette) => [
    {
      id: 'allowed',
      level: 'areas',
      type: 'line',
      paint: {
        'line-color': ruleColours(palette).allowed,
        // Seen from afar, they would outshine the tags and the answer.
        'line-opacity': ['interpolate', ['linear'], ['zoom'], 13, 0.5, 16, 0.9],
        // Two edges with the tint between them, so that its colours stay true.
        'line-gap-width': ['interpolate', ['exponential', 1.58], ['zoom'], 12, 0.8, 18, 14],
        'line-width': ['interpolate', ['linear'], ['zoom'], 11, 0.2, 13, 0.6, 16, 1.3],
      },
    },
  ],
};

/** The places that distance rules are measured from. */
export const RULE_PLACE_LAYERS: LayerSet = {
  id: 'rule-places',
  layers: (palette) => [
    {
      id: 'rule-places',
      level: 'places',
      type: 'circle',
      minzoom: 13.5,
      paint: {
        'circle-radius': ['interpolate', ['linear'], ['zoom'], 13.5, 1.5, 17, 6],
        'circle-color': palette.outline,
        'circle-stroke-color': colourByKind(palette),
        'circle-stroke-width': ['interpolate', ['linear'], ['zoom'], 13.5, 1, 17, 2],
      },
    },
  ],
};
