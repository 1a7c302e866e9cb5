import { create } from 'zustand';
import { goalOf } from '../../../engine/goals';
import { hasWhatIf } from '../../../engine/scenario/what-if';
import { navigate } from '../state/route';
import { getScenario, useWorkspace } from '../state/workspace';
import { usePlanView } from './planView';

/** What the user is looking at in the review of our stores. None of it is undone or kept. */
export interface ReviewView {
  isOpen: boolean;
  /** Counts each asking for it, which on a phone brings it to the front. */
  timesShown: number;
  tab: 'stores' | 'what-if' | 'sales';
  /** The store whose row is chosen, and whose trade area is on the map. */
  storeId: string | null;
  /** Whether the map is to move to that store's trade area, once it is known. */
  framesStore: boolean;
  showsRivals: boolean;
  /** Whether the map shows the search for new stores, in place of today's stores. */
  showsSearch: boolean;
}

export const useReviewView = create<ReviewView>(() => ({
  isOpen: false,
  timesShown: 0,
  tab: 'stores',
  storeId: null,
  framesStore: false,
  showsRivals: false,
  showsSearch: false,
}));

const hasReview = (): boolean => getScenario().mine.length > 0 || hasWhatIf(getScenario());

useWorkspace.subscribe(({ activeId, cityId }, before) => {
  if (activeId === before.activeId) return;
  // A city that is just opening may still be on its way to the scenario with the stores.
  const isLeft = cityId === before.cityId && !hasReview();
  useReviewView.setState({ storeId: null, ...(isLeft && { isOpen: false }) });
});

// A tested address has its answer among the results, which a store's panel covers.
usePlanView.subscribe(({ probe }, before) => {
  if (probe && probe !== before.probe) useReviewView.setState({ storeId: null });
});

/** Opens the review in Plan, from any page. It shows once the open scenario has stores of ours. */
export function showReview(view: Partial<ReviewView> = {}): void {
  const timesShown = useReviewView.getState().timesShown + 1;
  useReviewView.setState({ isOpen: true, timesShown, tab: 'stores', showsSearch: false, ...view });
  if (location.hash.length > '#/'.length) navigate('/');
}

/** Chooses a store's row. Its panel takes the place of any card. */
export function chooseStore(storeId: string, { framesStore = true } = {}): void {
  usePlanView.setState({ selectedId: null });
  useReviewView.setState({ storeId, framesStore, showsSearch: false });
}

export const hideReview = (): void => useReviewView.setState({ isOpen: false, storeId: null });

export function useIsReviewing(): boolean {
  const hasStores = useWorkspace(hasReview);
  return useReviewView((view) => view.isOpen) && hasStores;
}

/** Whether the map shows today's stores and their customers, in place of the search. */
export function useShowsToday(): boolean {
  const hasCustomers = useWorkspace(() => goalOf(getScenario()).usesPull);
  const showsSearch = useReviewView((view) => view.showsSearch);
  return useIsReviewing() && hasCustomers && !showsSearch;
}
