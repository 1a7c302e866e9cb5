import './replay.css';
import { type ReactNode, useMemo } from 'react';
import { momentOf } from '../lesson/moment';
import { Pending } from '../lesson/Pending';
import { record, useStudy } from '../lesson/queries';
import type { Problem, Run } from '../lesson/run';
import { useLesson } from '../lesson/store';
import { MapPane } from '../map/MapPane';
import { NumbersPane } from '../numbers/NumbersPane';
import { TreePane } from '../tree/TreePane';
import { Algorithm } from './Algorithm';
import { ClosingChart } from './ClosingChart';
import { Narration } from './Narration';
import { Transport } from './Transport';

function Replay({ run, busy }: { run: Run; busy: boolean }): ReactNode {
  const step = useLesson((lesson) => lesson.step);
  const numbersOpen = useLesson((lesson) => lesson.numbersOpen);
  const moment = useMemo(() => momentOf(run, step), [run, step]);
  return (
    <div className="learn-replay" aria-busy={busy} data-numbers={numbersOpen}>
      <Narration moment={moment} />
      <Transport moment={moment} />
      <MapPane moment={moment} />
      {numbersOpen && <NumbersPane moment={moment} />}
      <TreePane moment={moment} />
      <ClosingChart moment={moment} />
      <Algorithm moment={moment} />
    </div>
  );
}

export function ReplayView({ problem }: { problem: Problem }): ReactNode {
  const options = useLesson((lesson) => lesson.options);
  const study = useStudy(problem, ['run', options], (signal) => record(problem, options, signal));
  return study.data ? (
    <Replay run={study.data} busy={study.isPlaceholderData} />
  ) : (
    <Pending study={study} />
  );
}
