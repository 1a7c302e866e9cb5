import { type ReactNode, useMemo } from 'react';
import { useBarredSegments } from '../../../features/rules/useRules';
import { useDistance } from '../../../shared/city/useCity';
import { describeRange } from '../../../shared/findings/gapWords';
import { useMap } from '../../../shared/map/context';
import { EdgeLayer } from '../../../shared/map/layers/EdgeLayer';
import { FootwayLayer } from '../../../shared/map/layers/FootwayLayer';
import { RegionLayer } from '../../../shared/map/layers/RegionLayer';
import { TintLayer } from '../../../shared/map/layers/TintLayer';
import { OnRoads } from '../../../shared/map/OnRoads';
import { tintRange } from '../../../shared/map/tintRange';
import { useAnswer, useSolution, useTravelled } from '../../../shared/solver/queries';
import { useSettings } from '../../../shared/state/settings';
import { useScenarioField } from '../../../shared/state/workspace';
import { useShowsToday } from '../../../shared/view/review';
import { Legend } from './Legend';

const NOTHING = { gaps: new Float32Array(), fates: new Uint8Array() };

/** What the search found about the whole city. The layers stay on the map when empty, and keep their geometry. */
export function SearchLayers(): ReactNode {
  const { city } = useMap();
  const mode = { travel: useScenarioField('travel'), traffic: useScenarioField('traffic') };
  const searched = useTravelled(city, mode).data ?? city;
  const { network } = searched;
  const showsToday = useShowsToday();
  const showTint = useSettings((settings) => settings.showTint) && !showsToday;
  const showPruning = useSettings((settings) => settings.showPruning) && !showsToday;
  const { data } = useSolution();
  const solution = data?.status === 'solved' ? data : undefined;
  const { gaps, gapOfNothing = null } =
    useAnswer('tint', solution && showTint ? [] : null).data ?? {};
  const range = useMemo(
    () => gaps && tintRange(network, gaps, gapOfNothing),
    [network, gaps, gapOfNothing],
  );
  const distance = useDistance();
  const barred = useBarredSegments();
  const pruning = showPruning ? solution : undefined;
  return (
    <>
      <OnRoads city={searched}>
        {mode.travel === 'walk' && <FootwayLayer footways={city.footways} />}
        <RegionLayer quiet shadesBarred nodeFate={pruning?.nodeFate ?? NOTHING.fates} />
        <TintLayer gaps={gaps ?? NOTHING.gaps} range={range ?? 1} barred={barred} />
        <EdgeLayer edgeFate={pruning?.edgeFate ?? NOTHING.fates} />
      </OnRoads>
      <Legend
        faded={range === undefined ? undefined : describeRange(range, gapOfNothing, distance)}
        solution={solution}
      />
    </>
  );
}
