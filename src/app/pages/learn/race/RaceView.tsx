import './race.css';
import { Flag, Pause } from 'lucide-react';
import type { ReactNode } from 'react';
import { goalOf } from '../../../../engine/goals';
import { workDone } from '../../../../engine/learn/timeline';
import { Button } from '../../../shared/ui/Button';
import { formatCount } from '../../../shared/ui/format';
import { Slider } from '../../../shared/ui/Slider';
import { Pending } from '../lesson/Pending';
import { record, useStudy } from '../lesson/queries';
import type { Problem } from '../lesson/run';
import { useLesson } from '../lesson/store';
import { ALGORITHM_CHOICES, Switches } from '../lesson/Switches';
import { useKeys } from '../lesson/useKeys';
import { useTicks } from '../lesson/useTicks';
import { Lane, type Runner } from './Lane';
import { Standings } from './Standings';

const RACE_SECONDS = 15;
/** How many presses of a key take the clock from start to end, at most. */
const STOPS = 40;

function Race({ runners }: { runners: Runner[] }): ReactNode {
  const clock = useLesson((lesson) => lesson.clock);
  const longest = Math.max(1, ...runners.map(({ work }) => work.at(-1) ?? 0));
  const running = useLesson((lesson) => lesson.playing) && clock < longest;
  // Read afresh, because ticks and keys can come faster than the page is drawn.
  const now = (): number => Math.min(useLesson.getState().clock, longest);
  const goTo = (to: number, playing = false): void =>
    useLesson.setState({
      clock: to < longest ? Math.max(0, to) : Infinity,
      playing: playing && to < longest,
    });
  const runOrPause = (): void => goTo(now() < longest ? now() : 0, !running);
  const move = (by: number): void => goTo(now() + by * Math.ceil(longest / STOPS));
  useTicks(running, longest / RACE_SECONDS, (ticks) => {
    if (useLesson.getState().playing) goTo(now() + ticks, true);
  });
  const touring = useLesson((lesson) => lesson.tourStop !== null);
  useKeys({
    ' ': runOrPause,
    p: runOrPause,
    ArrowRight: () => move(1),
    ArrowLeft: () => move(-1),
    Home: () => goTo(0),
    End: () => goTo(longest),
    ...(!touring && { PageDown: () => move(1), PageUp: () => move(-1) }),
  });
  return (
    <>
      <div className="learn-race-controls">
        <Button variant="primary" icon={running ? Pause : Flag} onPress={runOrPause}>
          {running ? 'Pause' : 'Run the race'}
        </Button>
        <Slider
          label="Work done: one for each bound, and each point scored"
          valueText={formatCount(Math.min(clock, longest))}
          value={Math.min(clock, longest)}
          maxValue={longest}
          onChange={(to) => goTo(to)}
        />
        <Switches />
      </div>
      <div className="learn-lanes">
        {runners.map((runner) => (
          <Lane key={runner.label} runner={runner} clock={clock} baseline={runners[0]} />
        ))}
      </div>
    </>
  );
}

/** The three searches on one query, against one clock. */
export function RaceView({ problem }: { problem: Problem }): ReactNode {
  const { bounds, order } = useLesson((lesson) => lesson.options);
  const study = useStudy(problem, ['race', bounds, order], (signal) =>
    Promise.all(
      ALGORITHM_CHOICES.map(async ({ value: algorithm, label, method }) => {
        const run = await record(problem, { algorithm, bounds, order }, signal);
        return { label, method, run, work: workDone(run.trace) };
      }),
    ),
  );
  if (!study.data) return <Pending study={study} />;
  const { provenWithin } = goalOf(problem.scenario);
  return (
    <div className="learn-race" aria-busy={study.isPlaceholderData}>
      <p className="learn-sentence">
        Three searches reach the same best score
        {provenWithin > 0 && `, to within ${100 * provenWithin}%`}. Each examines only its{' '}
        <span className="learn-examined-text">purple roads</span>, and rules out the grey ones by
        their bounds. <span className="muted">{study.data[0].run.scale.meaning}</span>
      </p>
      <Race runners={study.data} />
      <Standings problem={problem} />
    </div>
  );
}
