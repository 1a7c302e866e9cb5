import './numbers.css';
import { X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { edgesOf, leafOf } from '../../../../engine/learn/levels';
import { isLeaf } from '../../../../engine/tree/types';
import { messageOf } from '../../../shared/state/formatter';
import { IconButton } from '../../../shared/ui/Button';
import { Select } from '../../../shared/ui/choices';
import { Callout } from '../../../shared/ui/feedback';
import {
  decisionOn,
  edgeStanding,
  type Moment,
  STANDING_WORDS,
  useSubject,
} from '../lesson/moment';
import { Pane } from '../lesson/Pane';
import { explain, useStudy } from '../lesson/queries';
import { tellDecision } from '../lesson/sentences';
import { pickEdge, pickNode, type Subject, useLesson } from '../lesson/store';
import { EdgeNumbers } from './EdgeNumbers';
import { NodeNumbers } from './NodeNumbers';

const WHOLE_AREA = -1;

function RoadChoice({
  moment,
  subject: { node, edge },
}: {
  moment: Moment;
  subject: Subject;
}): ReactNode {
  const { city, names } = moment.run;
  const roads = edgesOf(city.tree, node).map((value) => ({
    value,
    label: `${names.edge(value)}: ${STANDING_WORDS[edgeStanding(moment, value)]}`,
  }));
  return (
    <Select
      label="Road"
      hideLabel
      className="learn-road-choice"
      value={edge ?? WHOLE_AREA}
      options={[{ value: WHOLE_AREA, label: `All of ${names.node(node)}` }, ...roads]}
      onChange={(value) => (value === WHOLE_AREA ? pickNode(node) : pickEdge(node, value))}
    />
  );
}

/** The arithmetic behind the decision just made, or for any node or road that the user picks. */
export function NumbersPane({ moment }: { moment: Moment }): ReactNode {
  const { run, best } = moment;
  const { tree } = run.city;
  const picked = useLesson((lesson) => lesson.picked);
  const atEnd = best ? { node: leafOf(tree, best.edge), edge: best.edge } : { node: 0, edge: null };
  const wanted = useSubject(moment) ?? atEnd;
  // What is shown stays whole until the next arithmetic arrives, so it carries its own subject.
  const { data, error } = useStudy(run, ['numbers', wanted], async (signal) => ({
    run,
    subject: wanted,
    ofNode:
      wanted.edge === null
        ? await explain(run, signal, 'explainNode', wanted.node, run.options.bounds)
        : null,
    ofEdge: wanted.edge === null ? null : await explain(run, signal, 'explainEdge', wanted.edge),
  }));
  const pane = useRef<HTMLElement>(null);
  const filled = data !== undefined;
  // On a phone the pane opens below the fold.
  useEffect(() => {
    if (filled) pane.current!.scrollIntoView({ block: 'nearest' });
  }, [filled]);
  const subject = data?.subject ?? wanted;
  const decision = decisionOn(moment, subject);
  const { node, edge } = subject;
  return (
    <Pane
      ref={pane}
      name="numbers"
      title={
        edge === null
          ? `The bound of area ${run.names.node(node)}`
          : `Along ${run.names.road(edge)}`
      }
      aside={
        <div className="row">
          {isLeaf(tree, node) && <RoadChoice moment={moment} subject={subject} />}
          <IconButton
            compact
            label="Hide the numbers"
            icon={X}
            onPress={() => useLesson.setState({ numbersOpen: false })}
          />
        </div>
      }
    >
      {error && <Callout tone="error">{messageOf(error)}</Callout>}
      {picked && decision && decision !== moment.decision && (
        <p>{tellDecision(run, decision).sentence}</p>
      )}
      {data?.ofNode && <NodeNumbers run={data.run} explanation={data.ofNode} decision={decision} />}
      {data?.ofEdge && edge !== null && (
        <EdgeNumbers
          run={data.run}
          edge={edge}
          explanation={data.ofEdge}
          decision={decision}
          best={decision?.best ?? best?.score}
        />
      )}
      {data && !data.ofNode && !data.ofEdge && (
        <p className="muted">
          {edge === null && tree.parent[node] < 0
            ? 'A whole map has no borders, and so no bound. Step on, or choose an area or a road.'
            : 'No road leads here from the tagged places, so it has no score.'}
        </p>
      )}
    </Pane>
  );
}
