import '../../shared/chain/marks.css';
import './review.css';
import { ChevronsDown, ChevronsUp, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { goalOf } from '../../../engine/goals';
import { withGoal } from '../../../engine/trades/goals';
import { REVIEW } from '../../../words/review';
import { useReview } from '../../shared/chain/useChain';
import { useCity } from '../../shared/city/useCity';
import { Searching } from '../../shared/solver/Searching';
import { messageOf } from '../../shared/state/formatter';
import { editScenario, useScenario } from '../../shared/state/workspace';
import { Button, IconButton } from '../../shared/ui/Button';
import { Segmented } from '../../shared/ui/choices';
import { Callout } from '../../shared/ui/feedback';
import { Checkbox } from '../../shared/ui/fields';
import { useReturnFocus } from '../../shared/ui/useReturnFocus';
import { hideReview, type ReviewView, useReviewView } from '../../shared/view/review';
import { SalesTab } from './sales/SalesTab';
import { StorePanel } from './StorePanel';
import { StoresTab } from './table/StoresTab';
import { WhatIfTab } from './what-if/WhatIfTab';

const TABS = Object.entries(REVIEW.tabs).map(([value, label]) => ({
  value: value as ReviewView['tab'],
  label,
}));
const PARTS = { stores: StoresTab, 'what-if': WhatIfTab, sales: SalesTab };

function Body(): ReactNode {
  const city = useCity();
  const scenario = useScenario();
  const Part = PARTS[useReviewView((view) => view.tab)];
  const { data: review, error } = useReview();
  if (!goalOf(scenario).usesPull) {
    const toCustomers = (): void => editScenario((before) => withGoal(before, 'market', city));
    return (
      <div className="empty-state stack">
        <p>{REVIEW.otherGoal}</p>
        <Button variant="primary" onPress={toCustomers}>
          {REVIEW.switchGoal}
        </Button>
      </div>
    );
  }
  if (error)
    return (
      <div className="review-note">
        <Callout tone="warning">
          {messageOf(error)} {REVIEW.noResult}
        </Callout>
      </div>
    );
  return review ? <Part review={review} /> : <Searching label={REVIEW.counting} />;
}

/** A drawer under the map, and over the results a panel for the store that is chosen. */
export default function Review(): ReactNode {
  const { tab, showsSearch, storeId, timesShown } = useReviewView();
  const { data: review, isFetching } = useReview();
  const [isTall, setTall] = useState(false);
  const drawer = useRef<HTMLElement>(null);
  useReturnFocus();
  useEffect(() => drawer.current?.focus({ preventScroll: true }), [timesShown]);
  const store = review?.stores.find(({ id }) => id === storeId);
  return (
    <>
      <section
        ref={drawer}
        className="review"
        aria-label={REVIEW.title}
        aria-busy={isFetching}
        data-tall={isTall}
        tabIndex={-1}
      >
        <div className="review-head row">
          <h2>{REVIEW.title}</h2>
          <Segmented
            label={REVIEW.parts}
            options={TABS}
            value={tab}
            onChange={(chosen) => useReviewView.setState({ tab: chosen })}
          />
          <span className="grow" />
          <Checkbox
            isSelected={showsSearch}
            onChange={(shown) => useReviewView.setState({ showsSearch: shown })}
          >
            {REVIEW.search}
          </Checkbox>
          <IconButton
            className="review-height"
            label={isTall ? REVIEW.lower : REVIEW.taller}
            icon={isTall ? ChevronsDown : ChevronsUp}
            onPress={() => setTall(!isTall)}
          />
          <IconButton label={REVIEW.hide} icon={X} onPress={hideReview} />
        </div>
        <Body />
      </section>
      {store && <StorePanel key={store.id} review={review!} store={store} />}
    </>
  );
}
