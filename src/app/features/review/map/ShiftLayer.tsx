import { type ReactNode, useMemo } from 'react';
import type { Shifts } from '../../../../engine/chain/types';
import type { Demand } from '../../../../engine/problem/demand';
import { formatShift } from '../../../../words/chain';
import { noticeable } from '../../../shared/chain/ShiftList';
import { FONTS, useMap } from '../../../shared/map/context';
import { collect, pointFeature } from '../../../shared/map/features';
import { type LayerSet, useLayers } from '../../../shared/map/hooks';

/** A store whose change is less than this share of the largest among those that stay gets no mark. */
const LEAST_DRAWN = 0.1;
const MOST_DRAWN = 10;

const SHIFTS: LayerSet = {
  id: 'shifts',
  layers: (palette) => [
    {
      id: 'shifts',
      level: 'places',
      type: 'circle',
      paint: {
        'circle-radius': ['+', 11, ['*', 11, ['sqrt', ['get', 'share']]]],
        'circle-color': palette.site,
        'circle-opacity': ['case', ['get', 'gains'], 0.35, 0],
        'circle-stroke-color': ['case', ['get', 'gains'], palette.site, palette.strongLabel],
        'circle-stroke-width': 1.5,
      },
    },
    {
      id: 'shift-figures',
      level: 'marks',
      type: 'symbol',
      layout: {
        'text-field': ['get', 'figure'],
        'text-font': FONTS.bold,
        'text-size': 12,
        'text-variable-anchor': ['top', 'left', 'right', 'bottom'],
        'text-radial-offset': ['+', 1.1, ['*', 0.9, ['sqrt', ['get', 'share']]]],
        'symbol-sort-key': ['-', ['get', 'share']],
      },
      paint: {
        'text-color': palette.strongLabel,
        'text-halo-color': palette.halo,
        'text-halo-width': 2,
      },
    },
  ],
};

/** Rings the stores that gain or lose the most, with their figures. */
export function ShiftLayer({ demand, shifts }: { demand: Demand; shifts: Shifts }): ReactNode {
  const { projection } = useMap();
  useLayers(
    SHIFTS,
    useMemo(() => {
      const stores = noticeable(demand, shifts)
        .filter(({ site }) => site === null)
        .map((store) => ({ ...store, size: Math.abs(store.after - store.before) }));
      const others = stores.filter(({ change }) => !change).slice(0, MOST_DRAWN);
      const drawn = [
        ...stores.filter(({ change }) => change),
        ...others.filter(({ size }) => size >= LEAST_DRAWN * others[0].size),
      ];
      const largest = Math.max(...drawn.map(({ size }) => size)) || 1;
      return collect(
        drawn.map((store) =>
          pointFeature(projection, store, {
            gains: store.after > store.before,
            share: store.size / largest,
            figure: formatShift(demand, store.after - store.before),
          }),
        ),
      );
    }, [demand, shifts, projection]),
  );
  return null;
}
