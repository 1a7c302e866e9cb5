import { type ReactNode, useEffect, useMemo } from 'react';
import type { Review, StoreReview } from '../../../../engine/chain/types';
import { byOwner, StrongholdsLayer } from '../../../shared/chain/StrongholdsLayer';
import { useMap } from '../../../shared/map/context';
import { collect, dotFeatures, linesFeature } from '../../../shared/map/features';
import { type LayerSet, NO_FEATURES, useLayers } from '../../../shared/map/hooks';
import { dotsLayer } from '../../../shared/map/layers/ResidentsLayer';
import { showPoints } from '../../../shared/view/planView';
import { useReviewView } from '../../../shared/view/review';
import { useAbout } from '../useAbout';

const MOST_LINES = 8;

const TRADE_AREA: LayerSet = {
  id: 'trade-area',
  layers: (palette) => [
    {
      id: 'trade-area',
      level: 'streets',
      type: 'line',
      layout: { 'line-cap': 'round', 'line-join': 'round' },
      paint: {
        'line-color': palette.territory,
        'line-opacity': 0.6,
        'line-width': ['interpolate', ['exponential', 1.5], ['zoom'], 12, 1.2, 18, 11],
      },
    },
  ],
};

const CUSTOMERS: LayerSet = {
  id: 'store-customers',
  layers: (palette) => [dotsLayer('store-customers', palette.gained, 0.7, 1.8)],
};

const SHARED: LayerSet = {
  id: 'shared',
  layers: (palette) => [
    {
      id: 'shared',
      level: 'places',
      type: 'line',
      layout: { 'line-cap': 'round' },
      paint: {
        'line-color': byOwner(palette),
        'line-width': ['+', 1, ['*', 4.5, ['get', 'share']]],
      },
    },
  ],
};

export function Strongholds({ review }: { review: Review }): ReactNode {
  return <StrongholdsLayer review={review} strongholds={useAbout('strongholds', [])} />;
}

/** One store's trade area, its customers, and with whom it shares them. Give it the store's id as a key. */
export function TradeAreaLayers({
  review,
  store,
}: {
  review: Review;
  store: StoreReview;
}): ReactNode {
  const { projection } = useMap();
  const { position, radius } = store;
  const area = useAbout('tradeArea', [store.id]);
  const lines = useAbout('catchment', radius > 0 ? [position, [radius]] : null)?.bands[0].lines;
  const shared = useMemo(() => {
    const sharesWith = (!review.whatIf && area?.sharesWith.slice(0, MOST_LINES)) || [];
    return collect(
      sharesWith.flatMap(({ id, people }) => {
        const other = review.stores.find((each) => each.id === id);
        if (!other) return [];
        const line = [store, other].map(({ x, y }): [number, number] => [x, y]);
        const share = people / sharesWith[0].people;
        return linesFeature(projection, [line], { ours: other.ours, share });
      }),
    );
  }, [area, review, store, projection]);
  useLayers(
    TRADE_AREA,
    useMemo(() => collect(lines ? [linesFeature(projection, lines)] : []), [lines, projection]),
  );
  useLayers(
    CUSTOMERS,
    useMemo(
      () => (area ? dotFeatures(projection, area.customers) : NO_FEATURES),
      [area, projection],
    ),
  );
  useLayers(SHARED, shared);

  const isDue = useReviewView((view) => view.framesStore) && (radius === 0 || lines !== undefined);
  useEffect(() => {
    if (!isDue) return;
    useReviewView.setState({ framesStore: false });
    showPoints([store, ...(lines ?? []).flat().map(([x, y]) => ({ x, y }))]);
  }, [isDue, store, lines]);
  return null;
}
