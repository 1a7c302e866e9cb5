import { ChevronDown, ChevronUp, TriangleAlert } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { create } from 'zustand';
import { CHAIN_CONTROLS } from '../../../words/chain-controls';
import { nameSite } from '../../../words/sites';
import { warningsAmong } from '../../features/results/Notices';
import { hasTags } from '../../../engine/scenario/tags';
import { scenarioName } from '../../shared/scenario/names';
import { useSolution } from '../../shared/solver/queries';
import { getScenario, useScenario, useWorkspace } from '../../shared/state/workspace';
import { IconButton } from '../../shared/ui/Button';
import { Segmented } from '../../shared/ui/choices';
import { useFraming } from '../../shared/view/framing';
import { usePlanView } from '../../shared/view/planView';
import { useIsReviewing, useReviewView } from '../../shared/view/review';
import { useTool } from '../../shared/view/tool';

const TABS = [
  { value: 'inputs', label: 'Places' },
  { value: 'review', label: 'Review' },
  { value: 'result', label: 'Result' },
] as const;
const HEIGHTS = ['low', 'half', 'full'] as const;
const SWIPE_PIXELS = 30;

interface Sheet {
  tab: (typeof TABS)[number]['value'];
  height: (typeof HEIGHTS)[number];
}

/** On a phone the two panels share a sheet under the map. */
export const useSheet = create<Sheet>(() => ({
  tab: useReviewView.getState().isOpen ? 'review' : 'result',
  height: 'half',
}));

/** The review has a tab only while it is open. */
export function useSheetTab(): Sheet['tab'] {
  const { tab } = useSheet();
  return useIsReviewing() || tab !== 'review' ? tab : 'inputs';
}

useReviewView.subscribe(({ isOpen, timesShown, storeId }, before) => {
  if (isOpen && (timesShown !== before.timesShown || (storeId && storeId !== before.storeId)))
    useSheet.setState({ tab: 'review', height: 'half' });
});

// A tool needs the map, and a tested address has its answer among the results.
useTool.subscribe(({ tool }) => useSheet.setState({ height: tool ? 'low' : 'half' }));
usePlanView.subscribe(({ probe, typedProbe }, before) => {
  if (probe && (!before.probe || typedProbe !== before.typedProbe))
    useSheet.setState({ tab: 'result', height: 'half' });
});

// A trade's answer is among the results, and a scenario with no tags starts with the question.
useFraming.subscribe(
  ({ next }) => next === 'visit' && useSheet.setState({ tab: 'result', height: 'half' }),
);
useWorkspace.subscribe(({ activeId }, before) => {
  if (activeId !== before.activeId && !hasTags(getScenario())) useSheet.setState({ tab: 'inputs' });
});

export const raiseToFull = (): void => useSheet.setState({ height: 'full' });

export const lowerFromFull = (): void =>
  useSheet.setState(({ height }) => ({ height: height === 'full' ? 'half' : height }));

/** Raises the sheet for as long as a search has results in it. */
export function useRoomForResults(searching: boolean): void {
  useEffect(() => {
    if (!searching || useSheet.getState().height === 'full') return;
    raiseToFull();
    return lowerFromFull;
  }, [searching]);
}

function resize(steps: number): void {
  useSheet.setState(({ height }) => ({
    height: HEIGHTS[HEIGHTS.indexOf(height) + steps] ?? height,
  }));
}

export function SheetBar(): ReactNode {
  const { height } = useSheet();
  const tab = useSheetTab();
  const isReviewing = useIsReviewing();
  const solution = useSolution().data;
  const best = solution?.sites[0];
  const scenario = useScenario();
  const touchedAt = useRef(0);
  return (
    <div
      className="sheet-bar"
      onTouchStart={({ touches }) => (touchedAt.current = touches[0].clientY)}
      onTouchEnd={({ changedTouches }) => {
        const risen = touchedAt.current - changedTouches[0].clientY;
        if (Math.abs(risen) > SWIPE_PIXELS) resize(Math.sign(risen));
      }}
    >
      <div className="row">
        <Segmented
          className="grow"
          label="Panel"
          options={TABS.filter(({ value }) => isReviewing || value !== 'review')}
          value={height === 'low' ? null : tab}
          onChange={(chosen) => {
            useSheet.setState({ tab: chosen, height: height === 'low' ? 'half' : height });
            // A phone has no room for that choice, so its map follows the tab.
            useReviewView.setState({ showsSearch: chosen !== 'review' });
          }}
        />
        <IconButton
          label="Lower the panel"
          icon={ChevronDown}
          isDisabled={height === 'low'}
          onPress={() => resize(-1)}
        />
        <IconButton
          label="Raise the panel"
          icon={ChevronUp}
          isDisabled={height === 'full'}
          onPress={() => resize(1)}
        />
      </div>
      {tab === 'result' && height !== 'low' ? (
        <p className="sheet-scenario small truncate">
          <span className="muted">Scenario: </span>
          <strong>{scenarioName(scenario)}</strong>
        </p>
      ) : solution?.status === 'closures-only' ? (
        <p className="sheet-answer small truncate">
          {CHAIN_CONTROLS.announceClosures(solution.closing!.stores.length)}
        </p>
      ) : (
        <p className="sheet-answer small truncate">
          {solution && warningsAmong(solution.notices).length > 0 && (
            <span className="sheet-warning">
              <TriangleAlert aria-hidden /> See Result.{' '}
            </span>
          )}
          <span className="muted">
            {solution?.together ? `Store 1 of ${solution.sites.length}` : 'Best site'}:{' '}
          </span>
          <strong>{best ? nameSite(best) : 'none yet'}</strong>
        </p>
      )}
    </div>
  );
}
