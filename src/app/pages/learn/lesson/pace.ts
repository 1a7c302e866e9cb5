import { useMemo } from 'react';
import { lastStep } from './moment';
import type { Run } from './run';
import { useLesson } from './store';

/** In stops a second. */
export const SPEEDS = [0.25, 0.5, 1, 2, 5, 15, 50, 200];
const USUAL_SECONDS = 60;

export interface Pace {
  /** The steps at which the replay stops: each one, or the end of each group. */
  stops: number[];
  speed: number;
}

export function usePace(run: Run): Pace {
  const grouped = useLesson((lesson) => lesson.grouped) && run.groupEnds !== null;
  const stops = useMemo(
    () => [
      0,
      ...(grouped ? run.groupEnds! : run.trace.map((_, index) => index + 1)),
      lastStep(run),
    ],
    [run, grouped],
  );
  const suitable = SPEEDS.slice(1).find((speed) => stops.length / speed <= USUAL_SECONDS);
  return { stops, speed: useLesson((lesson) => lesson.speed) ?? suitable ?? SPEEDS.at(-1)! };
}
