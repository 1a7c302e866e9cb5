import { type ReactNode, useMemo } from 'react';
import type { Point } from '../../../../engine/network/types';
import { FONTS, useMap } from '../context';
import { collect, pointFeature } from '../features';
import { type LayerSet, useLayers } from '../hooks';

const UNSEEN_LETTERS: LayerSet = {
  id: 'letter-room',
  layers: () => [
    {
      id: 'letter-room',
      level: 'marks',
      type: 'symbol',
      layout: { 'text-field': 'W', 'text-font': FONTS.bold, 'text-allow-overlap': true },
      paint: { 'text-opacity': 0 },
    },
  ],
};

/** Keeps the map's labels from running under the premises' markers, which are HTML. */
export function LetterRoom({ premises }: { premises: Point[] }): ReactNode {
  const { projection } = useMap();
  useLayers(
    UNSEEN_LETTERS,
    useMemo(
      () => collect(premises.map((point) => pointFeature(projection, point))),
      [premises, projection],
    ),
  );
  return null;
}
