import './found.css';
import { type ReactNode, useMemo } from 'react';
import type { Point } from '../../../engine/network/types';
import { nameLocated } from '../../../words/addresses';
import { useMap } from '../../shared/map/context';
import { collect, linesFeature } from '../../shared/map/features';
import { type LayerSet, NO_FEATURES, useLayers } from '../../shared/map/hooks';
import { MapMarker } from '../../shared/map/MapMarker';
import { usePlanView, useTypedAddress } from '../../shared/view/planView';
import { streetLines } from './streets';

const ABOVE_PINS = 130;

/** As with a highlighter pen, under the street's name. */
const STREET: LayerSet = {
  id: 'found-street',
  layers: (palette) => [
    {
      id: 'found-street',
      level: 'lines',
      type: 'line',
      layout: { 'line-cap': 'round', 'line-join': 'round' },
      paint: {
        'line-color': palette.reference,
        'line-opacity': 0.75,
        'line-width': ['interpolate', ['exponential', 1.5], ['zoom'], 12, 5, 18, 24],
      },
    },
  ],
};

/** Marks the street or the address that the search box has found. */
export function FoundLayer(): ReactNode {
  const { city, projection } = useMap();
  const highlight = usePlanView((view) => view.highlight);
  const tested = useTypedAddress();
  const probe = usePlanView((view) => view.probe);
  const street = highlight?.street;
  useLayers(
    STREET,
    useMemo(
      () =>
        street
          ? collect([linesFeature(projection, streetLines(city.network, street))])
          : NO_FEATURES,
      [city, projection, street],
    ),
  );
  // The test pin has a label of its own in the same spot.
  const isUnderProbe = ({ x, y }: Point): boolean => probe?.x === x && probe.y === y;
  const doors = highlight?.doors.filter((at) => nameLocated(at) !== tested && !isUnderProbe(at));
  return doors?.map((at) => (
    <MapMarker key={`${at.address} ${at.x} ${at.y}`} at={at} height={ABOVE_PINS}>
      <div className="found-door" role="img" aria-label={`Found: ${nameLocated(at)}`}>
        <strong className="place-tip card small">{nameLocated(at)}</strong>
      </div>
    </MapMarker>
  ));
}
