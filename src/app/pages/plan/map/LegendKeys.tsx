import '../../../shared/findings/legend/keys.css';
import { type ReactNode, Suspense } from 'react';
import type { Solution } from '../../../../engine/solution/types';
import { useEntries } from '../../../features/shortlist/useEntries';
import { useEffectsToShow } from '../../../shared/chain/useChain';
import { useDistance } from '../../../shared/city/useCity';
import { KeyList } from '../../../shared/findings/legend/KeyList';
import { type Key, keysAmong, keysOf } from '../../../shared/findings/legend/keys';
import * as signs from '../../../shared/findings/legend/signs';
import { useMap } from '../../../shared/map/context';
import { marksStreets } from '../../../shared/scenario/describeRules';
import { useSettings } from '../../../shared/state/settings';
import { useScenario } from '../../../shared/state/workspace';
import { usePlanView } from '../../../shared/view/planView';
import { useAboutAsGood, useShowsResidents } from '../../../shared/view/useSite';
import { ChainKeys, useHasChainLayers } from './chainOnMap';
import { useShowsToday } from '../../../shared/view/review';
import { TintKey } from './TintKey';

export interface LegendProps {
  solution?: Solution;
  /** Where the tint fades out, while it is shown. */
  faded?: string;
}

/** For what Plan alone draws. A route under the pointer gets none, or the legend would jump. */
function usePlanKeys({ solution }: LegendProps): Key[] {
  const { city, palette } = useMap();
  const { travel } = useScenario();
  const hasRoute = usePlanView((view) => view.selectedId !== null) && solution;
  const hasProbe = usePlanView((view) => view.probe !== null) && solution;
  const hasTrials = usePlanView((view) => view.showTrials) && solution;
  const street = usePlanView((view) => view.highlight?.street);
  const nearEquals = useAboutAsGood();
  return keysAmong([
    [nearEquals?.length, 'About as good', signs.ring(palette.site, palette.outline)],
    [travel === 'walk' && city.footways, 'Pavements', signs.line(palette.place, 1, [2, 2.5])],
    [hasRoute, 'Route', signs.line(palette.route, 3)],
    [hasRoute && travel === 'drive', 'Walked', signs.line(palette.route, 3, [0.1, 6])],
    [hasProbe, 'Tested address', signs.pin(palette.strongLabel, palette.strongLabel)],
    [hasTrials, 'Best site in a trial', signs.ring(palette.route, palette.outline)],
    [street, 'Street found', signs.line(palette.reference, 5)],
  ]);
}

export function LegendKeys({ solution, faded }: LegendProps): ReactNode {
  const { city, palette } = useMap();
  const scenario = useScenario();
  const distance = useDistance();
  const limits = usePlanView((view) => view.catchment);
  const showsToday = useShowsToday();
  const effects = useEffectsToShow();
  const keys = keysOf(city, palette, {
    scenario,
    solution,
    effects: showsToday ? undefined : effects,
    entries: useEntries().entries,
    pruning: useSettings((settings) => settings.showPruning) && !showsToday,
    places: useSettings((settings) => settings.showPlaces),
    residents: useShowsResidents() && !showsToday,
    allowed: usePlanView((view) => view.showAllowed) && marksStreets(scenario.rules),
    catchment: limits ? { bands: limits.length, farthest: distance(limits.at(-1)!) } : undefined,
  });
  const own = usePlanKeys({ solution });
  return (
    <div className="legend-keys" role="group" aria-label="Legend">
      {solution?.together && !showsToday && (
        <strong>Where store {solution.together.shown + 1} could go, given the others</strong>
      )}
      {faded && <TintKey faded={faded} />}
      <KeyList keys={[...keys, ...own]} />
      <Suspense>{useHasChainLayers() && <ChainKeys />}</Suspense>
    </div>
  );
}
