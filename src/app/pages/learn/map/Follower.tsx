import { Crosshair, Maximize } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { roadCount } from '../../../../engine/learn/levels';
import type { Box } from '../../../../engine/network/types';
import { isAlive, useMap } from '../../../shared/map/context';
import { boundsOf, boxAround } from '../../../shared/map/projection';
import { Button, Toggle } from '../../../shared/ui/Button';
import type { Run } from '../lesson/run';
import { useLesson } from '../lesson/store';
import { boxOfNode, cornersOf, homeBox, middleOf } from './boxes';

/** A close view takes in an ancestor with this many times the node's roads. */
const CONTEXT = 4;

/** Keeps the node in question in view. It rests during play, which would otherwise shake the map. */
export function Follower({ run, node }: { run: Run; node: number | null }): ReactNode {
  const { map, city, projection } = useMap();
  const [close, setClose] = useState(false);
  const playing = useLesson((lesson) => lesson.playing);
  // MapLibre jumps, rather than glides, where the user prefers reduced motion.
  const show = (box: Box): void => {
    if (isAlive(map))
      map.fitBounds(boundsOf(projection, box), {
        padding: 40,
        maxZoom: 16.5,
        duration: 500,
        linear: true,
      });
  };
  const follow = useEffectEvent((followed: number) => {
    const { tree } = city;
    if (close) {
      let around = followed;
      while (
        tree.parent[around] >= 0 &&
        roadCount(tree, around) < CONTEXT * roadCount(tree, followed)
      )
        around = tree.parent[around];
      return show(boxOfNode(city, around));
    }
    const { x, y } = middleOf(city, followed);
    if (map.getBounds().contains(projection.toMap(x, y))) return;
    show(boxAround([...cornersOf(homeBox(run)), ...cornersOf(boxOfNode(city, followed))]));
  });
  useEffect(() => {
    if (node !== null && !playing) follow(node);
  }, [node, playing, close]);
  return (
    <div className="learn-camera card">
      <Toggle variant="quiet" icon={Crosshair} isSelected={close} onChange={setClose}>
        Follow closely
      </Toggle>
      <Button
        variant="quiet"
        icon={Maximize}
        onPress={() => {
          setClose(false);
          show(city.network.box);
        }}
      >
        Whole map
      </Button>
    </div>
  );
}
