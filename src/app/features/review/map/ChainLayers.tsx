import '../../../shared/chain/marks.css';
import { X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { CHANGE_KEYS } from '../../../../words/closures';
import { STORE_WORDS } from '../../../../words/review';
import { findOurs } from '../../../shared/city/places';
import { useMap } from '../../../shared/map/context';
import { MapMarker } from '../../../shared/map/MapMarker';
import { getScenario } from '../../../shared/state/workspace';
import { showPoints } from '../../../shared/view/planView';
import { useIsReviewing, useReviewView } from '../../../shared/view/review';
import { ShiftLayer } from './ShiftLayer';
import { Dragged, SupposedLayers } from './SupposedLayers';
import { Strongholds, TradeAreaLayers } from './TodayLayers';
import { useDrawn } from './useDrawn';

/** The review opens on all our stores, unless it was opened for one, or for its "what if". */
function useFramedStores(): void {
  const { map, city } = useMap();
  const isReviewing = useIsReviewing();
  useEffect(() => {
    const { storeId, tab } = useReviewView.getState();
    if (!isReviewing || storeId || tab !== 'stores') return;
    // The drawer has just taken a part of the map's room.
    map.resize();
    showPoints(findOurs(city, getScenario()));
  }, [isReviewing, map, city]);
}

export default function ChainLayers(): ReactNode {
  const { review, store, supposed, closing, shifts, demand } = useDrawn();
  useFramedStores();
  return (
    <>
      {review && !store && <Strongholds review={review} />}
      {review && store && <TradeAreaLayers key={store.id} review={review} store={store} />}
      {shifts && demand && <ShiftLayer demand={demand} shifts={shifts} />}
      {store && (
        <Dragged id={store.id} at={store}>
          <span
            className="store-mark chosen"
            role="img"
            aria-label={STORE_WORDS.chosen(store.name)}
          />
        </Dragged>
      )}
      <SupposedLayers supposed={supposed} />
      {closing.map((each) => (
        <MapMarker key={each.id} at={each}>
          <span
            className="store-mark closing"
            role="img"
            aria-label={`${CHANGE_KEYS.closing}: ${each.name}`}
          >
            <X />
          </span>
        </MapMarker>
      ))}
    </>
  );
}
