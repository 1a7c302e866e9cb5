import { type ReactNode, useMemo } from 'react';
import type { Scenario } from '../../../engine/scenario/scenario';
import { findPlace, placeName } from '../city/places';
import { FONTS, useMap } from '../map/context';
import { collect, pointFeature } from '../map/features';
import { type LayerSet, useLayers } from '../map/hooks';

/** On a small map, the signs of more stores than this would bury the answer. */
const MOST_AS_SIGNS = 60;

export const hasManyStores = ({ mine }: Scenario): boolean => mine.length > MOST_AS_SIGNS;

/** What is left for the tags' own layer and keys. */
export const withoutManyStores = (scenario: Scenario): Scenario =>
  hasManyStores(scenario) ? { ...scenario, mine: [] } : scenario;

const MANY_STORES: LayerSet = {
  id: 'many-stores',
  layers: (palette) => [
    {
      id: 'many-stores',
      level: 'marks',
      type: 'circle',
      paint: {
        'circle-color': palette.mine,
        'circle-radius': ['interpolate', ['linear'], ['zoom'], 10, 1.5, 13, 3.2, 17, 7],
        'circle-stroke-color': palette.outline,
        'circle-stroke-width': 0.6,
      },
    },
    {
      id: 'many-store-names',
      level: 'marks',
      type: 'symbol',
      minzoom: 15,
      layout: {
        'text-field': ['get', 'name'],
        'text-font': FONTS.bold,
        'text-size': 11,
        'text-variable-anchor': ['top', 'left', 'right'],
        'text-radial-offset': 1.2,
      },
      paint: {
        'text-color': palette.mine,
        'text-halo-color': palette.halo,
        'text-halo-width': 1.6,
      },
    },
  ],
};

/** Our stores as dots. */
export function ManyStoresLayer({ scenario }: { scenario: Scenario }): ReactNode {
  const { city, projection } = useMap();
  const dots = useMemo(() => {
    const places = scenario.mine.flatMap(({ id }) => findPlace(city, scenario, id) ?? []);
    return collect(
      places.map((place) => pointFeature(projection, place, { name: placeName(place) })),
    );
  }, [city, projection, scenario]);
  useLayers(MANY_STORES, dots);
  return null;
}
