import { type ReactNode, useMemo, useState } from 'react';
import type { Point } from '../../../../engine/network/types';
import { CHANGE_KEYS } from '../../../../words/closures';
import { useMap } from '../../../shared/map/context';
import { collect, linesFeature } from '../../../shared/map/features';
import { type LayerSet, useLayers } from '../../../shared/map/hooks';
import { MapMarker } from '../../../shared/map/MapMarker';
import { moveStore } from '../what-if/actions';
import { SupposedMark } from '../what-if/SupposedMark';
import type { Supposition } from '../what-if/suppositions';

const MOVES: LayerSet = {
  id: 'moves',
  layers: (palette) => [
    {
      id: 'moves',
      level: 'places',
      type: 'line',
      paint: { 'line-color': palette.strongLabel, 'line-width': 2.2, 'line-dasharray': [2, 1.5] },
    },
  ],
};

interface DraggedProps {
  id: string;
  at: Point;
  children: ReactNode;
}

/** A store's mark, which is dragged to suppose that it moves. */
export function Dragged({ id, at, children }: DraggedProps): ReactNode {
  const { city } = useMap();
  // After a drop it is made anew, so that it stands where the scenario says, whatever became of the drop.
  const [drops, setDrops] = useState(0);
  const drop = (to: Point): void => {
    moveStore(city, id, to);
    setDrops(drops + 1);
  };
  return (
    <MapMarker key={drops} at={at} height={110} onDrop={drop}>
      {children}
    </MapMarker>
  );
}

export function SupposedLayers({ supposed }: { supposed: Supposition[] }): ReactNode {
  const { projection } = useMap();
  useLayers(
    MOVES,
    useMemo(
      () =>
        collect(
          supposed
            .filter(({ change }) => change === 'moved')
            .map(({ from, at }) =>
              linesFeature(projection, [[from, at].map(({ x, y }) => [x, y])]),
            ),
        ),
      [supposed, projection],
    ),
  );
  return supposed.map((item) => {
    const { id, name, change, at } = item;
    const label = `${CHANGE_KEYS[change]}: ${name}`;
    const mark = <SupposedMark of={item} role="img" aria-label={label} title={label} />;
    return change === 'moved' || change === 'opened' ? (
      <Dragged key={id} id={id} at={at}>
        {mark}
      </Dragged>
    ) : (
      <MapMarker key={id} at={at} height={105}>
        {mark}
      </MapMarker>
    );
  });
}
