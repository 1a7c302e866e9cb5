import './overlays.css';
import { type ReactNode, useDeferredValue, useEffect, useEffectEvent, useState } from 'react';
import type { City } from '../../../../engine/city/types';
import type { Point } from '../../../../engine/network/types';
import { OnlineBackground } from '../../../features/background/OnlineBackground';
import { ExplainLayers } from '../../../features/results/ExplainLayers';
import { ProbePin } from '../../../features/results/ProbePin';
import { SiteFinder } from '../../../features/results/SiteFinder';
import { RulesLayers } from '../../../features/rules/RulesLayers';
import { FoundLayer } from '../../../features/search/FoundLayer';
import { ShortlistLayers } from '../../../features/shortlist/ShortlistLayers';
import { PlaceLayer } from '../../../features/tagging/PlaceLayer';
import { PlacePicker } from '../../../features/tagging/PlacePicker';
import { findPlace } from '../../../shared/city/places';
import { useCity } from '../../../shared/city/useCity';
import { CityMap } from '../../../shared/map/CityMap';
import { useMap } from '../../../shared/map/context';
import { cameraOf } from '../../../shared/map/createMap';
import { useMapEvent } from '../../../shared/map/hooks';
import { CategoryLayer } from '../../../shared/map/layers/CategoryLayer';
import { SitePins } from '../../../shared/map/layers/SitePins';
import { TagLayer } from '../../../shared/map/layers/TagLayer';
import { boxAround } from '../../../shared/map/projection';
import { useSolution } from '../../../shared/solver/queries';
import { getScenario, useScenario, useWorkspace } from '../../../shared/state/workspace';
import { useFraming } from '../../../shared/view/framing';
import { revealPoint, showPoints, usePlanView } from '../../../shared/view/planView';
import { useSheet } from '../Sheet';
import { SearchLayers } from './SearchLayers';
import { Toolbar } from './Toolbar';

/** Near enough to read the streets, and far enough to see the areas around. */
const STREET_ZOOM = 15;

/** The tagged places, where there are enough of them to frame a view. */
function framedPoints(city: City): Point[] {
  const scenario = getScenario();
  const places = [...scenario.positive, ...scenario.negative].flatMap(
    ({ id }) => findPlace(city, scenario, id) ?? [],
  );
  return city.network.geographic && places.length > 2 ? places : [];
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
  useEffect(() => {
    if (!next || !solution || isPlaceholderData) return;
    useFraming.setState({ next: null });
    const [site] = solution.sites;
    if (!site) return;
    if (next === 'visit') showPoints([site], STREET_ZOOM);
    // The map may be on its way to the tagged places.
    else if (map.isMoving())
      void map.once('moveend', ({ originalEvent }) => originalEvent || revealPoint(site));
    else revealPoint(site);
  }, [map, next, solution, isPlaceholderData]);
  return null;
}

function Answer(): ReactNode {
  const { data: solution } = useSolution();
  // Rebuilding many tags can wait until the edit has gone to the worker.
  const scenario = useDeferredValue(useScenario());
  return (
    <>
      <CategoryLayer scenario={scenario} />
      <TagLayer scenario={scenario} solution={solution} />
      {solution && <SitePins sites={solution.sites} />}
      {solution?.sites[0] && <SiteFinder site={solution.sites[0]} />}
    </>
  );
}

export default function PlanMap(): ReactNode {
  const city = useCity();
  const [view] = useState(() => {
    const points = framedPoints(city);
    return usePlanView.getState().camera ?? (points.length > 0 ? boxAround(points) : undefined);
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
      <RulesLayers />
      <PlaceLayer />
      <ExplainLayers />
      <FoundLayer />
      <Answer />
      <ShortlistLayers onChoose={() => useSheet.setState({ tab: 'result' })} />
      <ProbePin />
      <PlacePicker />
    </CityMap>
  );
}
