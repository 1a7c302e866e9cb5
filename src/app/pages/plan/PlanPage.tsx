import '../../shared/places/tags.css';
import '../../features/search/search.css';
import '../../features/tagging/tagging.css';
import './plan.css';
import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { SuggestedHalf } from '../../features/goal/PullFields';
import { CountResidents } from '../../features/goal/ResidentsFields';
import { SuggestedReach } from '../../features/reach/ReachControl';
import { ByDistance } from '../../features/reach/TravelChoice';
import { Announcer } from '../../features/results/Announcer';
import { ResultPanel } from '../../features/results/ResultPanel';
import { KeepAmongShops } from '../../features/rules/StreetRules';
import { ShortlistSection } from '../../features/shortlist/ShortlistSection';
import { PlaceCard } from '../../features/tagging/PlaceCard';
import { TagNamesakes } from '../../features/tagging/TagNamesakes';
import { FaultBoundary } from '../../shared/ui/FaultBoundary';
import { useIsReviewing } from '../../shared/view/review';
import { setTool } from '../../shared/view/tool';
import { InputPanel } from './InputPanel';
import { SheetBar, useSheet, useSheetTab } from './Sheet';
import { useShortcuts } from './useShortcuts';
import { useTodaysPlaces } from './useTodaysPlaces';
import { WhatIfBar } from './WhatIfBar';

// MapLibre is half of the app's code. It downloads beside the city, and the first answer does not wait for it.
const planMap = import('./map/PlanMap');
const PlanMap = lazy(() => planMap);

const Review = lazy(() => import('../../features/review/Review'));

const REMEDIES = {
  reach: <SuggestedReach />,
  shoppingStreets: <KeepAmongShops />,
  demand: <CountResidents />,
  half: <SuggestedHalf />,
  distance: <ByDistance />,
  namesakes: <TagNamesakes />,
};

export function PlanPage(): ReactNode {
  const { height } = useSheet();
  const tab = useSheetTab();
  const isReviewing = useIsReviewing();
  useShortcuts();
  useTodaysPlaces();
  useEffect(() => () => setTool(null), []);
  return (
    <div className="plan" data-tab={tab} data-sheet={height}>
      <WhatIfBar />
      <SheetBar />
      <InputPanel />
      <div className="plan-map">
        <FaultBoundary>
          <Suspense>
            <PlanMap />
          </Suspense>
        </FaultBoundary>
      </div>
      <PlaceCard />
      {isReviewing && (
        <div className="plan-review">
          <FaultBoundary>
            <Suspense>
              <Review />
            </Suspense>
          </FaultBoundary>
        </div>
      )}
      <ResultPanel remedies={REMEDIES}>
        <ShortlistSection />
      </ResultPanel>
      <Announcer />
    </div>
  );
}
