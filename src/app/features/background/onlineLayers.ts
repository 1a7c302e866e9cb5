import type { LayerSpecification } from 'maplibre-gl';
import type { Palette } from '../../shared/map/palette';

export const ONLINE_SOURCE = 'online';
export const ONLINE_TILES = 'https://tiles.openfreemap.org/planet';

/**
 * OpenFreeMap's tiles, which follow the OpenMapTiles schema, in our own colours. Its ready-made
 * styles would cover the built-in map even where no tile arrives, and would ignore the theme.
 */
export function onlineLayers(palette: Palette): LayerSpecification[] {
  const from = (
    layer: string,
    name = layer,
  ): { id: string; source: string; 'source-layer': string } => ({
    id: `online-${name}`,
    source: ONLINE_SOURCE,
    'source-layer': layer,
  });
  const area = (
    layer: string,
    kind: 'works' | 'park' | 'wood' | 'sand',
    classes: string[],
  ): LayerSpecification => ({
    ...from(layer, kind),
    type: 'fill',
    filter: ['in', ['get', 'class'], ['literal', classes]],
    paint: { 'fill-color': palette[kind] },
  });
  return [
    area('landuse', 'works', ['industrial', 'railway', 'military']),
    area('landcover', 'park', ['grass']),
    area('landcover', 'wood', ['wood', 'wetland']),
    area('landcover', 'sand', ['sand']),
    { ...from('water'), type: 'fill', paint: { 'fill-color': palette.water } },
    { ...from('waterway'), type: 'line', paint: { 'line-color': palette.water } },
    { ...from('building'), type: 'fill', minzoom: 14, paint: { 'fill-color': palette.building } },
    {
      ...from('transportation'),
      type: 'line',
      filter: ['!', ['in', ['get', 'class'], ['literal', ['path', 'ferry', 'transit']]]],
      paint: {
        'line-color': palette.roadFar,
        'line-width': ['interpolate', ['exponential', 1.5], ['zoom'], 10, 0.5, 18, 5],
      },
    },
  ];
}
