import './tree.css';
import type { ReactNode } from 'react';
import { type Moment, useLitNode } from '../lesson/moment';
import { Pane } from '../lesson/Pane';
import { Family } from './Family';
import { NodeFacts } from './NodeFacts';
import { Overview } from './Overview';

/** The cards show three levels, which is this many nodes. */
const NODES_ON_CARDS = 7;

export function TreePane({ moment }: { moment: Moment }): ReactNode {
  const lit = useLitNode(moment);
  const { tree } = moment.run.city;
  return (
    <Pane
      name="tree"
      title="The G⁺-tree"
      aside={
        <span className="muted small truncate">
          Each area splits in two. “≥” is its bound: the best it could score
        </span>
      }
    >
      <div className="learn-tree-body">
        {tree.parent.length > NODES_ON_CARDS && <Overview moment={moment} lit={lit} />}
        <Family moment={moment} lit={lit} />
      </div>
      <NodeFacts moment={moment} node={lit} />
    </Pane>
  );
}
