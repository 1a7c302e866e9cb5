import type { Feature, FeatureCollection, MultiPolygon } from 'geojson';
import type { ExpressionSpecification } from 'maplibre-gl';
import { type ReactNode, useMemo } from 'react';
import { formatPeople } from '../../../words/people';
import { FONTS, type MapHandle, useMap } from '../map/context';
import { collect, dotFeatures, linesFeature, pointFeature } from '../map/features';
import { type LayerSet, NO_FEATURES, useLayers } from '../map/hooks';
import { regionFeatures } from '../map/layers/regionShapes';
import { dotsLayer } from '../map/layers/ResidentsLayer';
import type { Effects } from './effects';
import { findStore } from '../city/places';

/** A store that loses less than this share of the largest loss gets no line. */
const LEAST_DRAWN = 0.05;
/** In a dense chain, hundreds of stores lose about as much as the first. */
const MOST_DRAWN = 20;

const TERRITORIES: LayerSet = {
  id: 'territories',
  layers: (palette) => [
    {
      id: 'territories',
      level: 'regions',
      type: 'fill',
      filter: ['!', ['has', 'outline']],
      paint: { 'fill-color': palette.territory, 'fill-opacity': 0.16 },
    },
    {
      id: 'territory-edges',
      level: 'lines',
      type: 'line',
      filter: ['has', 'outline'],
      layout: { 'line-join': 'round' },
      paint: { 'line-color': palette.territoryEdge, 'line-width': 1.8 },
    },
  ],
};

const GAINED: LayerSet = {
  id: 'gained',
  layers: (palette) => [dotsLayer('gained', palette.gained, 0.8)],
};

const LOSSES: LayerSet = {
  id: 'losses',
  layers: (palette) => {
    const colour: ExpressionSpecification = [
      'case',
      ['get', 'ours'],
      palette.mine,
      palette.negative,
    ];
    return [
      {
        id: 'loss-lines',
        level: 'places',
        type: 'line',
        layout: { 'line-cap': 'round' },
        paint: {
          'line-color': colour,
          'line-opacity': 0.75,
          'line-width': ['+', 0.8, ['*', 4.5, ['get', 'share']]],
        },
      },
      {
        id: 'loss-figures',
        level: 'marks',
        type: 'symbol',
        filter: ['has', 'figure'],
        layout: {
          'text-field': ['get', 'figure'],
          'text-font': FONTS.bold,
          'text-size': 11.5,
          'text-variable-anchor': ['bottom', 'top', 'left', 'right'],
          'text-radial-offset': 0.9,
          'symbol-sort-key': ['-', ['get', 'share']],
        },
        paint: { 'text-color': colour, 'text-halo-color': palette.halo, 'text-halo-width': 1.8 },
      },
    ];
  },
};

/** Holes get no outline: a drive leaves one wherever the last stretch is a long walk. */
function territoryFeatures({ territories }: Effects, { projection }: MapHandle): FeatureCollection {
  const areas = regionFeatures(territories, projection).features as Feature<MultiPolygon>[];
  const coordinates = areas.flatMap(({ geometry }) => geometry.coordinates.map(([outer]) => outer));
  const geometry = { type: 'MultiLineString', coordinates } as const;
  return collect([...areas, { type: 'Feature', properties: { outline: true }, geometry }]);
}

function lossFeatures(
  { city, projection }: MapHandle,
  { scenario, demand, sites, outcome: { losses } }: Effects,
): FeatureCollection {
  return collect(
    losses.slice(0, MOST_DRAWN).flatMap(({ id, ours, people, site }) => {
      const share = people / losses[0].people;
      const store = findStore(city, scenario, id);
      if (!store || share < LEAST_DRAWN) return [];
      const line = [store, sites[site]].map(({ x, y }): [number, number] => [x, y]);
      return [
        linesFeature(projection, [line], { ours, share }),
        pointFeature(projection, store, {
          ours,
          share,
          figure: `−${formatPeople(demand, people)}`,
        }),
      ];
    }),
  );
}

/** Each new store's territory, the people whom it gains, and the stores that lose them. */
export function EffectsLayers({ effects }: { effects?: Effects }): ReactNode {
  const handle = useMap();
  const [territories, gained, losses] = useMemo(
    () =>
      effects
        ? [
            territoryFeatures(effects, handle),
            dotFeatures(
              handle.projection,
              effects.outcome.gained,
              effects.demand.segment && Infinity,
            ),
            lossFeatures(handle, effects),
          ]
        : [NO_FEATURES, NO_FEATURES, NO_FEATURES],
    [handle, effects],
  );
  useLayers(TERRITORIES, territories);
  useLayers(GAINED, gained);
  useLayers(LOSSES, losses);
  return null;
}
