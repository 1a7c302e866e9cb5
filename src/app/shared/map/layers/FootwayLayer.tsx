import { type ReactNode, useMemo } from 'react';
import type { Footways } from '../../../../engine/network/types';
import type { Line } from '../../../../engine/questions/types';
import { useMap } from '../context';
import { collect, linesFeature } from '../features';
import { type LayerSet, useLayers } from '../hooks';

const FOOTWAYS: LayerSet = {
  id: 'footways',
  layers: (palette) => [
    {
      id: 'footways',
      level: 'streets',
      type: 'line',
      minzoom: 15,
      paint: {
        'line-color': palette.place,
        'line-opacity': ['interpolate', ['linear'], ['zoom'], 15, 0, 16, 0.45],
        'line-width': 1,
        'line-dasharray': [2, 2],
      },
    },
  ],
};

const segmentsOf = ({ x, y, from, to }: Footways): Line[] =>
  Array.from(from, (start, at) => [start, to[at]].map((node) => [x[node], y[node]]));

/** Pavements, crossings and squares, so that a walk does not seem to leave the roads. */
export function FootwayLayer({ footways }: { footways: Footways | null }): ReactNode {
  const { projection } = useMap();
  useLayers(
    FOOTWAYS,
    useMemo(
      () => collect(footways ? [linesFeature(projection, segmentsOf(footways))] : []),
      [footways, projection],
    ),
  );
  return null;
}
