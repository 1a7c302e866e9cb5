// What a map that follows the search should have in view.
import { useMemo } from 'react';
import type { Box } from '../../../../engine/network/types';
import { groupAt, type Moment, useSubject } from '../lesson/moment';
import { type Pace, usePace } from '../lesson/pace';
import { useLesson } from '../lesson/store';
import { boxAroundBoxes, boxForRoad, homeBox, nodeBoxes } from './boxes';

/** Best-first leaps about the city, and a map that kept up would make a class seasick. */
const HOLD_SECONDS = 5;

/** The part of the trace that play shows in one view, as its start and end. */
export function sceneAt({ stops, speed }: Pace, step: number): [number, number] {
  const length = speed < 1 ? 1 : speed * HOLD_SECONDS;
  const stop = Math.max(
    0,
    stops.findLastIndex((before) => before < step),
  );
  const first = stop - (stop % length);
  return [stops[first], stops[first + length] ?? stops.at(-1)];
}

export function useShot(moment: Moment): Box {
  const { run, step } = moment;
  const pace = usePace(run);
  const playing = useLesson((lesson) => lesson.playing);
  const picked = useLesson((lesson) => lesson.picked);
  const grouped = useLesson((lesson) => lesson.grouped);
  const subject = useSubject(moment);
  const [start, end] = playing ? sceneAt(pace, step) : [0, 0];
  const node = playing ? null : (subject?.node ?? null);
  // A step that goes through all of a leaf's roads is about the leaf.
  const isOneRoad = !playing && (picked !== null || groupAt(moment, grouped).length === 1);
  const edge = isOneRoad ? (subject?.edge ?? null) : null;
  return useMemo(() => {
    const nodes = node === null ? run.trace.slice(start, end).map((made) => made.node) : [node];
    if (nodes.length === 0 || run.scale.kind === 'exact') return homeBox(run);
    if (edge !== null) return boxForRoad(run.city, nodes[0], edge);
    return boxAroundBoxes(nodes.map((shown) => nodeBoxes(run.city)[shown]));
  }, [run, node, edge, start, end]);
}
