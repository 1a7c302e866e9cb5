import { type ReactNode, useMemo } from 'react';
import type { Dots } from '../../../../engine/questions/types';
import { useMap } from '../context';
import { dotFeatures } from '../features';
import { type Layer, type LayerSet, NO_FEATURES, useLayers } from '../hooks';

/** For features from `dotFeatures`. */
export const dotsLayer = (id: string, colour: string, opacity: number, scale = 1): Layer => ({
  id,
  level: 'lines',
  type: 'circle',
  paint: {
    'circle-color': colour,
    'circle-opacity': opacity,
    'circle-radius': [
      'interpolate',
      ['exponential', 1.5],
      ['zoom'],
      11,
      ['*', 0.6 * scale, ['get', 'size']],
      16,
      ['*', 4 * scale, ['get', 'size']],
      18,
      ['*', 6 * scale, ['get', 'size']],
    ],
  },
});

const RESIDENTS: LayerSet = {
  id: 'residents',
  source: { maxzoom: 15, buffer: 16 },
  layers: (palette) => [{ ...dotsLayer('residents', palette.residents, 0.4), level: 'areas' }],
};

export function ResidentsLayer({ residents }: { residents?: Dots }): ReactNode {
  const { projection } = useMap();
  useLayers(
    RESIDENTS,
    useMemo(
      () => (residents ? dotFeatures(projection, residents) : NO_FEATURES),
      [projection, residents],
    ),
  );
  return null;
}
