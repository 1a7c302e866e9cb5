import '../../../shared/chain/marks.css';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { CLOSURES, STORE_WORDS } from '../../../../words/review';
import { MapMarker } from '../../../shared/map/MapMarker';
import { ShiftLayer } from './ShiftLayer';
import { Dragged, SupposedLayers } from './SupposedLayers';
import { Strongholds, TradeAreaLayers } from './TodayLayers';
import { useDrawn } from './useDrawn';

export default function ChainLayers(): ReactNode {
  const { review, store, supposed, closing, shifts, demand } = useDrawn();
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
            aria-label={`${CLOSURES.mark}: ${each.name}`}
          >
            <X />
          </span>
        </MapMarker>
      ))}
    </>
  );
}
