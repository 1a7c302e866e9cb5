import type { ExpressionSpecification } from 'maplibre-gl';
import { type ReactNode, useMemo } from 'react';
import { goalOf } from '../../../../engine/goals';
import type { Scenario } from '../../../../engine/scenario/scenario';
import { taggedCategories } from '../../city/categories';
import { useSettled } from '../../ui/useSettled';
import { useMap } from '../context';
import { collect, pointFeature } from '../features';
import { type LayerSet, NO_FEATURES, useLayers } from '../hooks';

const STRENGTHS = 3;

const sized = (weak: number, strong: number): ExpressionSpecification => [
  'interpolate',
  ['linear'],
  ['abs', ['get', 'strength']],
  1,
  weak,
  STRENGTHS,
  strong,
];

/** From afar they would hide the tint and the pruned areas, so they come in as the map nears the streets. */
const CATEGORY_DOTS: LayerSet = {
  id: 'category-dots',
  source: { maxzoom: 16, buffer: 16 },
  layers: (palette) => [
    {
      id: 'category-dots',
      level: 'marks',
      type: 'circle',
      minzoom: 12,
      paint: {
        'circle-color': ['case', ['>', ['get', 'strength'], 0], palette.positive, palette.negative],
        'circle-radius': [
          'interpolate',
          ['linear'],
          ['zoom'],
          12,
          sized(0.7, 1.5),
          15,
          sized(2.2, 4),
          17,
          sized(4.5, 7),
        ],
        'circle-opacity': ['interpolate', ['linear'], ['zoom'], 12, 0.4, 15, 0.9],
        'circle-stroke-color': palette.outline,
        'circle-stroke-width': ['interpolate', ['linear'], ['zoom'], 14, 0, 15.5, 1],
      },
    },
  ],
};

/** Rivals are few, and explain the answer at every zoom. */
const RIVAL_DOTS: LayerSet = {
  id: 'rival-dots',
  layers: (palette) => [
    {
      id: 'rival-dots',
      level: 'marks',
      type: 'circle',
      paint: {
        'circle-color': palette.negative,
        'circle-radius': ['interpolate', ['linear'], ['zoom'], 10, 2.2, 13, 3.8, 17, 7],
        'circle-stroke-color': palette.outline,
        'circle-stroke-width': 1,
      },
    },
  ],
};

/** The places that count by their category, as dots in the colour of its tag. A place's own tag covers its dot. */
export function CategoryLayer({ scenario }: { scenario: Scenario }): ReactNode {
  const { city, projection } = useMap();
  const settled = useSettled(scenario);
  const tagged = [...taggedCategories(city, settled)];
  const sizes = tagged.map(([, influence]) => Math.abs(influence)).sort((a, b) => a - b);
  const typical = sizes[sizes.length >> 1];
  // In a few steps, so that a small change does not send the dots to the map again.
  const strengths = JSON.stringify(
    tagged.map(([category, influence]) => [
      category,
      Math.sign(influence) * Math.min(STRENGTHS, Math.ceil(Math.abs(influence) / typical)),
    ]),
  );
  const dots = useMemo(() => {
    const strengthOf = new Map<string, number>(JSON.parse(strengths));
    return collect(
      city.places.flatMap((place) =>
        strengthOf.has(place.category)
          ? pointFeature(projection, place, { strength: strengthOf.get(place.category) })
          : [],
      ),
    );
  }, [city, projection, strengths]);
  const { weighsPlaces } = goalOf(settled);
  useLayers(CATEGORY_DOTS, weighsPlaces ? dots : NO_FEATURES);
  useLayers(RIVAL_DOTS, weighsPlaces ? NO_FEATURES : dots);
  return null;
}
