import type { ExpressionSpecification } from 'maplibre-gl';
import { type ReactNode, useMemo } from 'react';
import type { Review } from '../../../../../engine/chain/types';
import type { Answer } from '../../../../../engine/transport/requests';
import { NETWORK_WORDS } from '../../../../../words/chain-report';
import { type Key, keysAmong } from '../../../../shared/findings/legend/keys';
import { area, dot, sizes } from '../../../../shared/findings/legend/signs';
import { useMap } from '../../../../shared/map/context';
import { collect, pointFeature } from '../../../../shared/map/features';
import { type LayerSet, useLayers } from '../../../../shared/map/hooks';
import { regionFeatures } from '../../../../shared/map/layers/regionShapes';
import type { Palette } from '../../../../shared/map/palette';

export type Strongholds = NonNullable<Answer<'strongholds'>>;

/** The radius of the store with the most customers, which is smaller among many. */
const [LARGEST, LARGEST_AMONG_MANY, MANY] = [8, 4.5, 120];

const byOwner = ({ mine, negative }: Palette): ExpressionSpecification => [
  'case',
  ['get', 'ours'],
  mine,
  negative,
];

const LAND: LayerSet = {
  id: 'strongholds',
  layers: (palette) => [
    {
      id: 'strongholds',
      level: 'regions',
      type: 'fill',
      paint: {
        'fill-color': byOwner(palette),
        'fill-opacity': ['case', ['get', 'ours'], 0.22, 0.12],
      },
    },
    {
      id: 'stronghold-edges',
      level: 'lines',
      type: 'line',
      layout: { 'line-join': 'round' },
      paint: { 'line-color': byOwner(palette), 'line-opacity': 0.35, 'line-width': 0.6 },
    },
  ],
};

const STORES: LayerSet = {
  id: 'network-stores',
  layers: (palette) => [
    {
      id: 'network-stores',
      level: 'marks',
      type: 'circle',
      layout: { 'circle-sort-key': ['case', ['get', 'ours'], 1, 0] },
      paint: {
        'circle-color': byOwner(palette),
        'circle-radius': ['get', 'radius'],
        'circle-stroke-color': palette.outline,
        'circle-stroke-width': 0.7,
      },
    },
  ],
};

export function networkKeys(palette: Palette, { stores }: Review): Key[] {
  const { keys } = NETWORK_WORDS;
  const hasRivals = stores.some(({ ours }) => !ours);
  const land = (colour: string, opacity: string): Key['sign'] =>
    area({ fill: colour + opacity, stroke: `${colour}80`, width: 0.8 });
  return keysAmong([
    [true, keys.ours, dot(palette.mine)],
    [hasRivals, keys.rival, dot(palette.negative)],
    [stores[1], keys.sizes, sizes(palette.label)],
    [true, keys.oursPull, land(palette.mine, '38')],
    [hasRivals, keys.rivalPull, land(palette.negative, '1f')],
  ]);
}

/** Today's stores by their customers, and the land on which each pulls hardest. */
export function NetworkLayers({
  review,
  strongholds,
}: {
  review: Review;
  strongholds: Strongholds;
}): ReactNode {
  const { projection } = useMap();
  const [land, dots] = useMemo(() => {
    const { stores } = review;
    const ours = new Set(stores.flatMap((store) => (store.ours ? store.id : [])));
    const most = stores.reduce((a, { customers }) => Math.max(a, customers), 0) || 1;
    const largest = stores.length > MANY ? LARGEST_AMONG_MANY : LARGEST;
    return [
      regionFeatures(strongholds.regions, projection).features.map((feature) => ({
        ...feature,
        properties: { ours: ours.has(strongholds.ids[feature.id as number]) },
      })),
      stores.map((store) =>
        pointFeature(projection, store, {
          ours: store.ours,
          radius: Math.max(1.5, largest * Math.sqrt(store.customers / most)),
        }),
      ),
    ].map(collect);
  }, [review, strongholds, projection]);
  useLayers(LAND, land);
  useLayers(STORES, dots);
  return null;
}
