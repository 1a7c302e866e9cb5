import './overlays.css';
import {
  type ReactNode,
  Suspense,
  useDeferredValue,
  useEffect,
  useEffectEvent,
  useState,
} from 'react';
import type { City } from '../../../../engine/city/types';
import { boxOf } from '../../../../engine/network/box';
import type { Point } from '../../../../engine/network/types';
import { chosenAmong, isImproving } from '../../../../engine/solution/solution';
import { OnlineBackground } from '../../../features/background/OnlineBackground';
import { ExplainLayers } from '../../../features/results/ExplainLayers';
import { NearEquals } from '../../../features/results/NearEquals';
import { movePinned } from '../../../features/results/pinning';
import { ProbePin } from '../../../features/results/ProbePin';
import { SiteFinder } from '../../../features/results/SiteFinder';
import { RulesLayers } from '../../../features/rules/RulesLayers';
import { FoundLayer } from '../../../features/search/FoundLayer';
import { ShortlistLayers } from '../../../features/shortlist/ShortlistLayers';
import { PlaceLayer } from '../../../features/tagging/PlaceLayer';
import { PlacePicker } from '../../../features/tagging/PlacePicker';
import { useEffectsToShow } from '../../../shared/chain/useChain';
import { findOurs, findPlace } from '../../../shared/city/places';
import { useCity } from '../../../shared/city/useCity';
import { framing, hasEffects, isOf } from '../../../shared/findings/effects';
import { EffectsLayers } from '../../../shared/findings/EffectsLayers';
import { CityMap } from '../../../shared/map/CityMap';
import { useMap } from '../../../shared/map/context';
import { cameraOf } from '../../../shared/map/createMap';
import { useMapEvent } from '../../../shared/map/hooks';
import { CategoryLayer } from '../../../shared/map/layers/CategoryLayer';
import { ResidentsLayer } from '../../../shared/map/layers/ResidentsLayer';
import { SitePins } from '../../../shared/map/layers/SitePins';
import { TagLayer } from '../../../shared/map/layers/TagLayer';
import { useResidents, useSolution } from '../../../shared/solver/queries';
import { getScenario, useScenario, useWorkspace } from '../../../shared/state/workspace';
import { useFraming } from '../../../shared/view/framing';
import { revealPoint, showPoints, usePlanView } from '../../../shared/view/planView';
import { useAboutAsGood, useEffects, useShowsResidents } from '../../../shared/view/useSite';
import { useSheet } from '../Sheet';
import { ChainLayers, useHasChainLayers, usePickStore } from './chainOnMap';
import { useShowsToday } from '../../../shared/view/review';
import { SearchLayers } from './SearchLayers';
import { Toolbar } from './Toolbar';
import { useClearOfCard } from './useClearOfCard';

/** Near enough to read the streets, and far enough to see the areas around. */
const STREET_ZOOM = 15;

/** The tagged places, where there are enough of them to frame a view. */
function framedPoints(city: City): Point[] {
  const scenario = getScenario();
  const places = [...scenario.positive, ...scenario.negative].flatMap(
    ({ id }) => findPlace(city, scenario, id) ?? [],
  );
  const points = [...places, ...findOurs(city, scenario)];
  return city.network.geographic && points.length > 2 ? points : [];
}

/** Lets the panels move the map, and frames each scenario that the user turns to. */
function ViewKeeper(): ReactNode {
  const handle = useMap();
  useEffect(() => {
    usePlanView.setState({ handle });
    return () => usePlanView.setState({ handle: null });
  }, [handle]);
  useMapEvent('moveend', () => usePlanView.setState({ camera: cameraOf(handle.map) }));
  const frame = useEffectEvent(() => {
    showPoints(framedPoints(handle.city));
    useFraming.setState({ next: 'reveal' });
  });
  useEffect(
    () =>
      useWorkspace.subscribe(({ activeId, cityId }, before) => {
        if (activeId !== before.activeId && cityId === before.cityId) frame();
      }),
    [],
  );
  return null;
}

/** Moves to the answer once it has come, where that was asked for. */
function SiteFramer(): ReactNode {
  const { map } = useMap();
  const { next } = useFraming();
  const { data: solution, isPlaceholderData } = useSolution();
  // Stores that are improving are followed until they rest, or the user takes the map.
  useMapEvent('movestart', ({ originalEvent }) => {
    if (originalEvent && isImproving(solution)) useFraming.setState({ next: null });
  });
  // Territories are framed once they are drawn, for the legend has then grown.
  const effects = useEffects();
  const showsToday = useShowsToday();
  const isDrawn = !solution || !hasEffects(solution) || isOf(effects, solution);
  const sites = isPlaceholderData || !isDrawn ? undefined : solution?.sites;
  const closed = sites && solution?.closing?.stores;
  const frame = useEffectEvent(() => {
    const [site] = [...sites!, ...(closed ?? [])];
    if (next !== 'reveal' && closed)
      showPoints([...chosenAmong(solution!), ...closed], STREET_ZOOM, { besideLegend: true });
    else if (next !== 'reveal' && effects) showPoints(framing(effects), STREET_ZOOM);
    else if (next !== 'reveal') showPoints([site], STREET_ZOOM);
    // The map may be on its way to the tagged places.
    else if (map.isMoving())
      void map.once('moveend', ({ originalEvent }) => originalEvent || revealPoint(site));
    else revealPoint(site);
  });
  useEffect(() => {
    if (next && (sites?.length || closed) && !showsToday) frame();
  }, [next, sites, closed, showsToday]);
  const rests = sites !== undefined && !isImproving(solution);
  useEffect(() => {
    if (next && rests) useFraming.setState({ next: null });
  }, [next, rests]);
  return null;
}

function Residents(): ReactNode {
  const showsToday = useShowsToday();
  return <ResidentsLayer residents={useResidents(useCity(), useShowsResidents() && !showsToday)} />;
}

function Answer(): ReactNode {
  const { data: solution } = useSolution();
  useClearOfCard();
  // Rebuilding many tags can wait until the edit has gone to the worker.
  const scenario = useDeferredValue(useScenario());
  const effects = useEffectsToShow();
  const showsToday = useShowsToday();
  return (
    <>
      <EffectsLayers effects={showsToday ? undefined : effects} />
      <CategoryLayer scenario={scenario} />
      <TagLayer scenario={scenario} solution={solution} />
      <NearEquals sites={useAboutAsGood() ?? []} />
      {solution && <SitePins solution={solution} onMove={movePinned} />}
      {solution?.sites[0] && !showsToday && <SiteFinder site={solution.sites[0]} />}
    </>
  );
}

function Chain(): ReactNode {
  return (
    <>
      <Suspense>{useHasChainLayers() && <ChainLayers />}</Suspense>
      <PlacePicker onPick={usePickStore()} />
    </>
  );
}

export default function PlanMap(): ReactNode {
  const city = useCity();
  const [view] = useState(() => {
    const points = framedPoints(city);
    return usePlanView.getState().camera ?? (points.length > 0 ? boxOf(points) : undefined);
  });
  useEffect(() => {
    // A view that the user left, or that a link gave, is kept as it is.
    if (view !== usePlanView.getState().camera)
      useFraming.setState(({ next }) => ({ next: next ?? 'reveal' }));
  }, [view]);
  return (
    <CityMap city={city} view={view}>
      <ViewKeeper />
      <SiteFramer />
      <OnlineBackground />
      <Toolbar />
      <SearchLayers />
      <Residents />
      <RulesLayers />
      <PlaceLayer />
      <ExplainLayers />
      <FoundLayer />
      <Answer />
      <ShortlistLayers onChoose={() => useSheet.setState({ tab: 'result' })} />
      <ProbePin />
      <Chain />
    </CityMap>
  );
}
