import { create } from 'zustand';
import { navigate } from '../state/route';
import { getScenario, useScenarioField, useWorkspace } from '../state/workspace';

/** What the user is looking at in the review of our stores. None of it is undone or kept. */
export interface ReviewView {
  isOpen: boolean;
  tab: 'stores' | 'what-if' | 'sales';
  /** The store whose row is chosen, and whose trade area is on the map. */
  storeId: string | null;
  showsRivals: boolean;
}

export const useReviewView = create<ReviewView>(() => ({
  isOpen: false,
  tab: 'stores',
  storeId: null,
  showsRivals: false,
}));

useWorkspace.subscribe(({ activeId, cityId }, before) => {
  if (activeId === before.activeId) return;
  // A city that is just opening may still be on its way to the scenario with the stores.
  const isLeft = cityId === before.cityId && getScenario().mine.length === 0;
  useReviewView.setState({ storeId: null, ...(isLeft && { isOpen: false }) });
});

/** Opens the review in Plan, from any page. It shows once the open scenario has stores of ours. */
export function showReview(view: Partial<ReviewView> = {}): void {
  useReviewView.setState({ isOpen: true, tab: 'stores', ...view });
  if (location.hash.length > '#/'.length) navigate('/');
}

export const hideReview = (): void => useReviewView.setState({ isOpen: false, storeId: null });

export function useIsReviewing(): boolean {
  const hasStores = useScenarioField('mine').length > 0;
  return useReviewView((view) => view.isOpen) && hasStores;
}
