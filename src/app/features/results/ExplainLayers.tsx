import { type ReactNode, useMemo } from 'react';
import { findPlace, placeName } from '../../shared/city/places';
import { useDistance } from '../../shared/city/useCity';
import { CatchmentLayer } from '../../shared/findings/CatchmentLayer';
import { useMap } from '../../shared/map/context';
import { collect, linesFeature, pointFeature } from '../../shared/map/features';
import { type LayerSet, NO_FEATURES, useLayers } from '../../shared/map/hooks';
import { MapMarker } from '../../shared/map/MapMarker';
import { useScenario } from '../../shared/state/workspace';
import { usePlanView } from '../../shared/view/planView';
import { useCatchment, useFirmness, useRouteFrom } from '../../shared/view/useSite';

const ROUND = { 'line-cap': 'round', 'line-join': 'round' } as const;

const ROUTE: LayerSet = {
  id: 'route',
  layers: (palette) => [
    {
      id: 'route-edge',
      level: 'labels',
      type: 'line',
      layout: ROUND,
      paint: { 'line-color': palette.outline, 'line-width': 6.5 },
    },
    {
      id: 'route',
      level: 'labels',
      type: 'line',
      layout: ROUND,
      filter: ['!', ['get', 'walked']],
      paint: { 'line-color': palette.route, 'line-width': 3 },
    },
    {
      id: 'route-walked',
      level: 'labels',
      type: 'line',
      layout: ROUND,
      filter: ['get', 'walked'],
      paint: { 'line-color': palette.route, 'line-width': 3.5, 'line-dasharray': [0, 1.6] },
    },
  ],
};

const TRIALS: LayerSet = {
  id: 'trials',
  layers: (palette) => [
    {
      id: 'trials',
      level: 'places',
      type: 'circle',
      paint: {
        'circle-radius': 6,
        'circle-color': palette.outline,
        'circle-opacity': 0.7,
        'circle-stroke-color': palette.route,
        'circle-stroke-width': 1.5,
      },
    },
  ],
};

/** Rings the place that is pointed at, or whose card is open, and draws its route to the site. */
function PlaceRoute(): ReactNode {
  const { city, projection } = useMap();
  const scenario = useScenario();
  const distance = useDistance();
  const id = usePlanView((view) => view.hoveredId ?? view.selectedId);
  const place = id === null ? undefined : findPlace(city, scenario, id);
  const route = useRouteFrom(place);
  useLayers(
    ROUTE,
    useMemo(
      () =>
        route
          ? collect(
              route.stages.map(({ line, walked }) => linesFeature(projection, [line], { walked })),
            )
          : NO_FEATURES,
      [route, projection],
    ),
  );
  return (
    place && (
      <MapMarker at={place} height={200}>
        <div className="place-ring" aria-hidden>
          <div className="place-tip card row small">
            <strong className="truncate">{placeName(place)}</strong>
            {route && <span className="muted number">{distance(route.distance)}</span>}
          </div>
        </div>
      </MapMarker>
    )
  );
}

/** The catchment, the sites under varied influences, and a place's route. */
export function ExplainLayers(): ReactNode {
  const { projection } = useMap();
  const catchment = useCatchment();
  const trials = useFirmness().data?.trials;
  useLayers(
    TRIALS,
    useMemo(
      () => collect(trials?.map((trial) => pointFeature(projection, trial)) ?? []),
      [trials, projection],
    ),
  );
  return (
    <>
      <CatchmentLayer catchment={catchment} />
      <PlaceRoute />
    </>
  );
}
