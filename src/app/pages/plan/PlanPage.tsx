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
import { setTool } from '../../shared/view/tool';
import { InputPanel } from './InputPanel';
import { SheetBar, useSheet } from './Sheet';
import { useShortcuts } from './useShortcuts';
import { useTodaysPlaces } from './useTodaysPlaces';

// MapLibre is half of the app's code. It downloads beside the city, and the first answer does not wait for it.
const planMap = import('./map/PlanMap');
const PlanMap = lazy(() => planMap);

const REMEDIES = {
  reach: <SuggestedReach />,
  shoppingStreets: <KeepAmongShops />,
  demand: <CountResidents />,
  half: <SuggestedHalf />,
  distance: <ByDistance />,
  namesakes: <TagNamesakes />,
};

export function PlanPage(): ReactNode {
  const { tab, height } = useSheet();
  useShortcuts();
  useTodaysPlaces();
  useEffect(() => () => setTool(null), []);
  return (
    <div className="plan" data-tab={tab} data-sheet={height}>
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
      <ResultPanel remedies={REMEDIES}>
        <ShortlistSection />
      </ResultPanel>
      <Announcer />
    </div>
  );
}
