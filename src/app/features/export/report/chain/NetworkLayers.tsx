import { type ReactNode, useMemo } from 'react';
import type { Review } from '../../../../../engine/chain/types';
import type { Answer } from '../../../../../engine/transport/requests';
import { NETWORK_WORDS } from '../../../../../words/chain-report';
import {
  byOwner,
  strongholdSign,
  StrongholdsLayer,
} from '../../../../shared/chain/StrongholdsLayer';
import { type Key, keysAmong } from '../../../../shared/findings/legend/keys';
import { dot, sizes } from '../../../../shared/findings/legend/signs';
import { useMap } from '../../../../shared/map/context';
import { collect, pointFeature } from '../../../../shared/map/features';
import { type LayerSet, useLayers } from '../../../../shared/map/hooks';
import type { Palette } from '../../../../shared/map/palette';

export type Strongholds = NonNullable<Answer<'strongholds'>>;

/** The radius of the store with the most customers, which is smaller among many. */
const [LARGEST, LARGEST_AMONG_MANY, MANY] = [8, 4.5, 120];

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
  return keysAmong([
    [true, keys.ours, dot(palette.mine)],
    [hasRivals, keys.rival, dot(palette.negative)],
    [stores[1], keys.sizes, sizes(palette.label)],
    [true, keys.oursPull, strongholdSign(palette, true)],
    [hasRivals, keys.rivalPull, strongholdSign(palette, false)],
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
  const dots = useMemo(() => {
    const { stores } = review;
    const most = stores.reduce((a, { customers }) => Math.max(a, customers), 0) || 1;
    const largest = stores.length > MANY ? LARGEST_AMONG_MANY : LARGEST;
    return collect(
      stores.map((store) =>
        pointFeature(projection, store, {
          ours: store.ours,
          radius: Math.max(1.5, largest * Math.sqrt(store.customers / most)),
        }),
      ),
    );
  }, [review, projection]);
  useLayers(STORES, dots);
  return <StrongholdsLayer review={review} strongholds={strongholds} />;
}
