import type { ReactNode } from 'react';
import { Progress } from '../ui/feedback';
import { useIndexing } from './travelled';

/** Stands in for an answer. A mode's first one waits for its index, whose progress is known. */
export function Searching({ label }: { label: string }): ReactNode {
  const { job } = useIndexing();
  const timing = job && `Timing every ${job.travel === 'walk' ? 'walk' : 'drive'} in the city…`;
  return (
    <div className="empty-state">
      <Progress label={timing ?? label} fraction={job?.fraction} />
    </div>
  );
}
