import type { ExpressionSpecification } from 'maplibre-gl';
import { type ReactNode, useEffect, useMemo } from 'react';
import { isMinor, placeName } from '../../shared/city/places';
import { FONTS, isAlive, useMap } from '../../shared/map/context';
import { collect, pointFeature } from '../../shared/map/features';
import { type Layer, type LayerSet, useLayers } from '../../shared/map/hooks';
import type { Palette } from '../../shared/map/palette';
import { TAGS } from '../../shared/map/tagShapes';
import { useSettings } from '../../shared/state/settings';
import { useScenario } from '../../shared/state/workspace';
import { useTool } from '../../shared/view/tool';

/** With so few places, they are drawn large at every zoom. */
const FEW_PLACES = 300;
const FEW_TAGS = 5;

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

function dots(id: string, palette: Palette, sparse: boolean): Layer {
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
const OWN_PLACES: LayerSet = {
  id: 'own-places',
  layers: (palette) => [dots('own-places', palette, true)],
};

export const PLACE_LAYER_IDS = ['places', 'minor-places', 'own-places'];

/** Every place that can be tagged, as a quiet dot. */
export function PlaceLayer(): ReactNode {
  const { map, city, projection } = useMap();
  const { ownPlaces, positive, negative, categories, residents } = useScenario();
  const brushing = useTool(({ tool }) => TAGS.some((tag) => tag === tool?.id));
  const sought =
    brushing ||
    (residents === 0 && positive.length + negative.length + categories.length < FEW_TAGS);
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
  const own = useMemo(
    () => collect(ownPlaces.map((place) => pointFeature(projection, place, { id: place.id }))),
    [ownPlaces, projection],
  );
  useEffect(() => {
    if (isAlive(map)) map.setGlobalStateProperty('placesSought', sought);
  }, [map, sought]);
  useLayers(
    city.places.length <= FEW_PLACES ? SPARSE_PLACES : DENSE_PLACES,
    places,
    useSettings((settings) => settings.showPlaces) || brushing,
  );
  useLayers(OWN_PLACES, own);
  return null;
}
