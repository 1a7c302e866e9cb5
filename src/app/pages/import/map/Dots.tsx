import { type ReactNode, useMemo } from 'react';
import type { Point } from '../../../../engine/network/types';
import { FONTS, useMap } from '../../../shared/map/context';
import { collect, pointFeature } from '../../../shared/map/features';
import { type LayerSet, useLayers } from '../../../shared/map/hooks';

const QUIET: LayerSet = {
  id: 'quiet-dots',
  layers: (palette) => [
    {
      id: 'quiet-dots',
      level: 'lines',
      type: 'circle',
      paint: {
        'circle-color': palette.place,
        'circle-opacity': 0.6,
        'circle-radius': ['interpolate', ['linear'], ['zoom'], 11, 1, 17, 4],
      },
    },
  ],
};

const LOUD: LayerSet = {
  id: 'loud-dots',
  layers: (palette) => [
    {
      id: 'loud-dots',
      level: 'labels',
      type: 'circle',
      paint: {
        'circle-color': palette.site,
        'circle-radius': ['get', 'radius'],
        'circle-stroke-color': palette.outline,
        'circle-stroke-width': ['/', ['get', 'radius'], 4],
      },
    },
    {
      id: 'loud-names',
      level: 'marks',
      type: 'symbol',
      filter: ['any', ['>', ['get', 'radius'], 4], ['>=', ['zoom'], 16]],
      layout: {
        'text-field': ['get', 'name'],
        'text-font': FONTS.medium,
        'text-size': 11,
        'text-anchor': 'top',
        'text-offset': [0, 0.7],
      },
      paint: {
        'text-color': palette.strongLabel,
        'text-halo-color': palette.halo,
        'text-halo-width': 1.4,
      },
    },
  ],
};

interface Props {
  points: (Point & { name?: string })[];
  /** For the points that the user is checking. A map has one layer of each kind. */
  loud?: boolean;
}

export function Dots({ points, loud }: Props): ReactNode {
  const { projection } = useMap();
  const features = useMemo(() => {
    const radius = points.length <= 100 ? 5.5 : points.length <= 1000 ? 3.5 : 2;
    return collect(
      points.map((point) =>
        pointFeature(projection, point, { name: point.name?.slice(0, 40) ?? '', radius }),
      ),
    );
  }, [points, projection]);
  useLayers(loud ? LOUD : QUIET, features);
  return null;
}
