import type { ExpressionSpecification } from 'maplibre-gl';
import { type ReactNode, useMemo } from 'react';
import type { Review } from '../../../engine/chain/types';
import type { Answer } from '../../../engine/transport/requests';
import { area, type Sign } from '../findings/legend/signs';
import { useMap } from '../map/context';
import { collect } from '../map/features';
import { type LayerSet, NO_FEATURES, useLayers } from '../map/hooks';
import { regionFeatures } from '../map/layers/regionShapes';
import type { Palette } from '../map/palette';

export const byOwner = (palette: Palette): ExpressionSpecification => [
  'case',
  ['get', 'ours'],
  palette.mine,
  palette.negative,
];

const STRONGHOLDS: LayerSet = {
  id: 'strongholds',
  layers: (palette) => [
    {
      id: 'strongholds',
      level: 'regions',
      type: 'fill',
      // The two colours are near in hue, so they differ in depth too.
      paint: {
        'fill-color': byOwner(palette),
        'fill-opacity': ['case', ['get', 'ours'], 0.24, 0.09],
      },
    },
    {
      id: 'stronghold-edges',
      level: 'lines',
      type: 'line',
      layout: { 'line-join': 'round' },
      paint: { 'line-color': byOwner(palette), 'line-width': 0.9, 'line-opacity': 0.55 },
    },
  ],
};

export const strongholdSign = ({ mine, negative }: Palette, ours: boolean): Sign =>
  area(ours ? { fill: `${mine}3d`, stroke: mine } : { fill: `${negative}17`, stroke: negative });

interface Props {
  review: Review;
  strongholds?: Answer<'strongholds'>;
}

/** Which store pulls hardest where. */
export function StrongholdsLayer({ review: { stores }, strongholds }: Props): ReactNode {
  const { projection } = useMap();
  useLayers(
    STRONGHOLDS,
    useMemo(() => {
      if (!strongholds) return NO_FEATURES;
      const ours = new Set(stores.flatMap((store) => (store.ours ? store.id : [])));
      return collect(
        regionFeatures(strongholds.regions, projection).features.map((feature) => ({
          ...feature,
          properties: { ours: ours.has(strongholds.ids[Number(feature.id)]) },
        })),
      );
    }, [strongholds, stores, projection]),
  );
  return null;
}
