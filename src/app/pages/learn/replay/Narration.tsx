import { Sigma } from 'lucide-react';
import type { ReactNode } from 'react';
import { isImprovement } from '../../../../engine/learn/timeline';
import type { TraceStep } from '../../../../engine/search/types';
import { Toggle } from '../../../shared/ui/Button';
import { footnoteOn } from '../example/errata';
import { figure } from '../lesson/figures';
import { groupAt, type Moment } from '../lesson/moment';
import { tellEnd, tellGroup, tellStart } from '../lesson/sentences';
import { useLesson } from '../lesson/store';

/** The one comparison on which every decision turns. */
function Comparison({ decision }: { decision: TraceStep }): ReactNode {
  const { bound, best } = decision;
  return (
    <div className="learn-comparison number" aria-hidden>
      <strong>{figure(bound)}</strong>
      <b>{bound < best ? '<' : '≥'}</b>
      <strong className="learn-best-text">{figure(best)}</strong>
      <span>its bound</span>
      <span />
      <span>{isImprovement(decision) ? 'best before' : 'best so far'}</span>
    </div>
  );
}

export function Narration({ moment }: { moment: Moment }): ReactNode {
  const { run, decision, finished } = moment;
  const grouped = useLesson((lesson) => lesson.grouped);
  const playing = useLesson((lesson) => lesson.playing);
  const numbersOpen = useLesson((lesson) => lesson.numbersOpen);
  const asInPaper = useLesson(
    (lesson) => decision && lesson.tourStop === null && footnoteOn(run, lesson.places, decision),
  );
  const group = groupAt(moment, grouped);
  const outside = finished ? tellEnd(moment) : tellStart(run);
  const { verdict, tone, sentence } = decision ? tellGroup(run, group) : outside;
  const compares =
    decision && decision.rule !== 'none' && !(group.length > 1 && 'edge' in decision);
  return (
    <section className="learn-narration" aria-label="This step">
      <div className="learn-ruling">
        <span className={`learn-verdict is-${tone}`}>{verdict}</span>
        <span className="muted small">Lowest score wins</span>
      </div>
      <div className="learn-words" role="status" aria-live={playing ? 'off' : 'polite'}>
        <p className="learn-sentence">{sentence}</p>
        {asInPaper && <p className="muted">{asInPaper}</p>}
      </div>
      {compares && <Comparison decision={decision} />}
      <Toggle
        icon={Sigma}
        isSelected={numbersOpen}
        onChange={(open) => useLesson.setState({ numbersOpen: open })}
      >
        Show the numbers
      </Toggle>
    </section>
  );
}
