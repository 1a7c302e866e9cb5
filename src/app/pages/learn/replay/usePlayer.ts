import { nextPrune } from '../../../../engine/learn/timeline';
import { lastStep } from '../lesson/moment';
import { SPEEDS, usePace } from '../lesson/pace';
import type { Run } from '../lesson/run';
import { useLesson } from '../lesson/store';
import { useKeys } from '../lesson/useKeys';
import { useTicks } from '../lesson/useTicks';

interface Player {
  speed: number;
  goTo(step: number): void;
  move(stops: number): void;
  playOrPause(): void;
  toNextPrune(): void;
  hasPruneAhead: boolean;
}

/** Moves through a run, by its controls, their keys and the clock. */
export function usePlayer(run: Run, shownStep: number): Player {
  const { stops, speed } = usePace(run);
  const playing = useLesson((lesson) => lesson.playing);
  const touring = useLesson((lesson) => lesson.tourStop !== null);
  const last = lastStep(run);

  // Read afresh, because keys can repeat faster than the page is drawn.
  const now = (): number => Math.min(useLesson.getState().step, last);
  const goTo = (step: number, keepPlaying = false): void =>
    useLesson.setState({
      step: step >= last ? Infinity : step,
      playing: keepPlaying && step < last,
      picked: null,
    });
  const move = (by: number, keepPlaying = false): void => {
    const step = now();
    const from =
      by > 0
        ? stops.findLastIndex((stop) => stop <= step)
        : stops.findIndex((stop) => stop >= step);
    goTo(stops[Math.max(0, from + by)] ?? last, keepPlaying);
  };
  const playOrPause = (): void => {
    if (useLesson.getState().playing) useLesson.setState({ playing: false });
    else if (now() === last) goTo(0, true);
    else move(1, true);
  };
  const toNextPrune = (): void => {
    const prune = nextPrune(run.trace, now());
    if (prune !== null) goTo(stops.find((stop) => stop >= prune)!);
  };
  const changeSpeed = (by: number): void =>
    useLesson.setState({ speed: SPEEDS[SPEEDS.indexOf(speed) + by] ?? speed });

  useTicks(playing, speed, (ticks) => {
    if (useLesson.getState().playing) move(ticks, true);
  });
  useKeys({
    ' ': playOrPause,
    p: playOrPause,
    ArrowRight: () => move(1),
    ArrowLeft: () => move(-1),
    ...(!touring && { PageDown: () => move(1), PageUp: () => move(-1) }),
    Home: () => goTo(0),
    End: () => goTo(last),
    n: toNextPrune,
    '+': () => changeSpeed(1),
    '=': () => changeSpeed(1),
    '-': () => changeSpeed(-1),
    g: () => useLesson.setState((lesson) => ({ grouped: !lesson.grouped })),
    s: () => useLesson.setState((lesson) => ({ numbersOpen: !lesson.numbersOpen })),
    ...Object.fromEntries(
      Array.from({ length: 10 }, (_, tenths) => [
        tenths,
        () => goTo(Math.round((last * tenths) / 10)),
      ]),
    ),
  });
  const hasPruneAhead = nextPrune(run.trace, shownStep) !== null;
  return { speed, goTo, move, playOrPause, toNextPrune, hasPruneAhead };
}
