// What Plan's map needs to know of a chain before the review's code is loaded.
import { lazy } from 'react';
import { hasWhatIf } from '../../../../engine/scenario/what-if';
import { useReview } from '../../../shared/chain/useChain';
import { getScenario, useWorkspace } from '../../../shared/state/workspace';
import { chooseStore, useIsReviewing, useReviewView } from '../../../shared/view/review';

export const ChainLayers = lazy(() => import('../../../features/review/map/ChainLayers'));
export const ChainKeys = lazy(() => import('../../../features/review/map/ChainKeys'));

export function useHasChainLayers(): boolean {
  const changesStores = useWorkspace(() => hasWhatIf(getScenario()) || getScenario().close > 0);
  return useIsReviewing() || changesStores;
}

/** While the review is open, a click on a store chooses its row, and opens no card. */
export function usePickStore(): (ids: string[]) => boolean {
  const review = useReview(useIsReviewing()).data;
  return (ids) => {
    if (!review) return false;
    const [store] = ids.flatMap((id) => review.stores.find((each) => each.id === id) ?? []);
    if (store) chooseStore(store.id, { framesStore: false });
    else if (ids.length === 0) useReviewView.setState({ storeId: null });
    return store !== undefined;
  };
}
