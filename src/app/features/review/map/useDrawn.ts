import { useMemo } from 'react';
import type { Review, Shifts, StoreReview } from '../../../../engine/chain/types';
import type { Demand } from '../../../../engine/problem/demand';
import type { Closing } from '../../../../engine/solution/types';
import { useClosingShifts, useReview } from '../../../shared/chain/useChain';
import { useCity } from '../../../shared/city/useCity';
import { useSolution } from '../../../shared/solver/queries';
import { useScenario } from '../../../shared/state/workspace';
import { useReviewView, useShowsToday } from '../../../shared/view/review';
import { type Supposition, suppositionsOf } from '../what-if/suppositions';

interface Drawn {
  /** While the map shows today's stores. */
  review?: Review | null;
  store?: StoreReview;
  supposed: Supposition[];
  closing: Closing['stores'];
  /** Those of the "what if" beside today's stores, and those of the closures beside the search. */
  shifts?: Shifts | null;
  demand?: Demand;
}

/** What the map draws of a chain, for its layers and its legend alike. */
export function useDrawn(): Drawn {
  const city = useCity();
  const { changes, newRivals, ownPlaces } = useScenario();
  const showsToday = useShowsToday();
  const storeId = useReviewView((view) => view.storeId);
  const review = useReview(showsToday).data;
  const solution = useSolution().data;
  const ofClosures = useClosingShifts().data;
  const supposed = useMemo(
    () => suppositionsOf(city, { changes, newRivals, ownPlaces }),
    [city, changes, newRivals, ownPlaces],
  );
  const closing = solution?.closing?.stores ?? [];
  if (!showsToday) return { supposed, closing, shifts: ofClosures, demand: solution?.demand };
  const store = review?.stores.find(({ id }) => id === storeId);
  return { review, store, supposed, closing, shifts: review?.whatIf, demand: review?.demand };
}
