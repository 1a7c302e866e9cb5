import { type ReactNode, useMemo } from 'react';
import type { Catchment } from '../../../engine/questions/types';
import { useMap } from '../map/context';
import { collect, linesFeature } from '../map/features';
import { type LayerSet, useLayers } from '../map/hooks';
import { bandColour } from './bands';

const CATCHMENT: LayerSet = {
  id: 'catchment',
  layers: () => [
    {
      id: 'catchment',
      level: 'lines',
      type: 'line',
      layout: { 'line-cap': 'round', 'line-join': 'round' },
      paint: {
        'line-color': ['get', 'colour'],
        'line-width': ['interpolate', ['exponential', 1.5], ['zoom'], 12, 1.5, 18, 13],
      },
    },
  ],
};

export function CatchmentLayer({ catchment }: { catchment?: Catchment }): ReactNode {
  const { projection, palette } = useMap();
  useLayers(
    CATCHMENT,
    useMemo(() => {
      const bands = catchment?.bands ?? [];
      const drawn = bands.map(({ lines }, at) =>
        linesFeature(projection, lines, { colour: bandColour(palette, at, bands.length) }),
      );
      return collect(drawn.reverse());
    }, [catchment, projection, palette]),
  );
  return null;
}
