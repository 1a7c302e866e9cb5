import type { ExpressionSpecification } from 'maplibre-gl';
import { type ReactNode, useMemo } from 'react';
import { isMinor, placeName } from '../../city/places';
import { FONTS, useMap } from '../context';
import { collect, pointFeature } from '../features';
import { type Layer, type LayerSet, useLayers } from '../hooks';
import type { Palette } from '../palette';

/** With so few places, they are drawn large at every zoom. */
const FEW_PLACES = 300;

const byZoom = (...stops: (number | ExpressionSpecification)[]): ExpressionSpecification => [
  'interpolate',
  ['linear'],
  ['zoom'],
  ...stops,
];

/** From afar the dots are faint, until the user is looking for places to tag. */
const ifSought = (sought: number, otherwise: number): ExpressionSpecification => [
  'case',
  ['to-boolean', ['global-state', 'placesSought']],
  sought,
  otherwise,
];

export function dots(id: string, palette: Palette, sparse: boolean): Layer {
  return {
    id,
    level: 'minor-labels',
    type: 'circle',
    paint: {
      'circle-color': palette.place,
      'circle-radius': sparse
        ? 4
        : byZoom(11, ifSought(1.1, 0.7), 13.5, ifSought(2.3, 1.4), 15, 2.8, 17, 4.5),
      'circle-opacity': sparse ? 1 : byZoom(12, ifSought(0.8, 0.35), 16, 0.9),
      'circle-stroke-color': palette.outline,
      'circle-stroke-width': sparse ? 1 : byZoom(14, 0, 15.5, 1),
    },
  };
}

const placeLayers = (sparse: boolean): LayerSet => ({
  id: 'places',
  source: { maxzoom: 16, buffer: 16 },
  layers: (palette) => [
    {
      ...dots('minor-places', palette, sparse),
      filter: ['get', 'minor'],
      minzoom: sparse ? 0 : 16.5,
    } as Layer,
    { ...dots('places', palette, sparse), filter: ['!', ['get', 'minor']] } as Layer,
    {
      id: 'place-names',
      level: 'minor-labels',
      type: 'symbol',
      minzoom: sparse ? 0 : 16.2,
      filter: ['!', ['get', 'minor']],
      layout: {
        'text-field': ['get', 'name'],
        'text-font': FONTS.regular,
        'text-size': 10.5,
        'text-max-width': 8,
        'text-padding': 6,
        'text-variable-anchor': ['top', 'bottom'],
        'text-radial-offset': 0.7,
      },
      paint: {
        'text-color': palette.label,
        'text-halo-color': palette.halo,
        'text-halo-width': 1.4,
      },
    },
  ],
});

const SPARSE_PLACES = placeLayers(true);
const DENSE_PLACES = placeLayers(false);

/** Every place of the city, as a quiet dot that has its name up close. */
export function PlaceDots({ visible = true }: { visible?: boolean }): ReactNode {
  const { city, projection } = useMap();
  const places = useMemo(
    () =>
      collect(
        city.places.map((place) =>
          pointFeature(projection, place, {
            id: place.id,
            name: placeName(place),
            minor: isMinor(place),
          }),
        ),
      ),
    [city, projection],
  );
  useLayers(city.places.length <= FEW_PLACES ? SPARSE_PLACES : DENSE_PLACES, places, visible);
  return null;
}
