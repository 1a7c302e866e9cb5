import { ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { childrenOf, edgesOf, roadCount } from '../../../../engine/learn/levels';
import { isLeaf, type Tree } from '../../../../engine/tree/types';
import { IconButton } from '../../../shared/ui/Button';
import { plural } from '../../../shared/ui/format';
import {
  decisionOn,
  edgeStanding,
  type Moment,
  nodeStanding,
  STANDING_WORDS,
  useSubject,
} from '../lesson/moment';
import { pickNode, pointAtNode, useLesson } from '../lesson/store';

interface Props {
  moment: Moment;
  lit: number | null;
}

/** The top of three levels that show a node, with its children if it has any. */
function topAbove(tree: Tree, node: number): number {
  const up = (below: number): number => (tree.parent[below] < 0 ? below : tree.parent[below]);
  return isLeaf(tree, node) ? up(up(node)) : up(node);
}

function Card({ moment, lit, node }: Props & { node: number }): ReactNode {
  const { city, names, example, scale } = moment.run;
  const standing = nodeStanding(moment, node);
  const bound =
    decisionOn(moment, { node, edge: null })?.bound ?? moment.waiting.get(node) ?? -Infinity;
  const roads = plural(roadCount(city.tree, node), 'road');
  const bounded = bound > -Infinity;
  // A card has room for a sign such as %, but not for a word.
  const [onCard] = scale.text(bound).split(' ');
  return (
    <button
      className={`learn-node is-${standing}`}
      aria-label={`${names.node(node)}: ${STANDING_WORDS[standing]}, ${bounded ? `bound ${scale.text(bound)}` : roads}`}
      aria-current={node === lit}
      onPointerEnter={() => pointAtNode(node, true)}
      onPointerLeave={() => pointAtNode(null)}
      onClick={() => pickNode(node)}
    >
      <strong>{names.node(node)}</strong>
      <span className="number">{bounded ? `≥ ${onCard}` : roads}</span>
      {isLeaf(city.tree, node) && (
        <span className={example ? 'learn-node-roads' : 'learn-node-roads ticks'}>
          {edgesOf(city.tree, node).map((edge) => (
            <i key={edge} className={`is-${edgeStanding(moment, edge)}`}>
              {example && names.edge(edge)}
            </i>
          ))}
        </span>
      )}
    </button>
  );
}

/** Three levels of the tree around the node in question. Choosing a card moves up or down. */
export function Family({ moment, lit }: Props): ReactNode {
  const { tree } = moment.run.city;
  const pointed = useLesson((lesson) => lesson.pointed);
  const subject = useSubject(moment);
  const root = moment.run.trace.find((step) => step.kind === 'open-node')?.node ?? 0;
  const top = topAbove(tree, pointed && !pointed.onCard ? pointed.node : (subject?.node ?? root));
  // Across and down, as shares of the diagram.
  const place = (
    node: number,
    x: number,
    level: number,
  ): { node: number; x: number; level: number }[] => [
    { node, x, level },
    ...(level < 2 ? childrenOf(tree, node) : []).flatMap((child, side) =>
      place(child, x + (side - 0.5) / 2 ** (level + 1), level + 1),
    ),
  ];
  const cards = place(top, 0.5, 0);
  const yOf = (level: number): number => [13, 46, 83][level];
  return (
    <div className="learn-family">
      <svg aria-hidden>
        {cards.slice(1).map(({ node, x, level }) => (
          <line
            key={node}
            className={`is-${nodeStanding(moment, node)}`}
            x1={`${100 * cards.find((card) => card.node === tree.parent[node])!.x}%`}
            y1={`${yOf(level - 1)}%`}
            x2={`${100 * x}%`}
            y2={`${yOf(level)}%`}
          />
        ))}
      </svg>
      {tree.parent[top] >= 0 && (
        <IconButton compact label="Up the tree" icon={ChevronUp} onPress={() => pickNode(top)} />
      )}
      {cards.map(({ node, x, level }) => (
        <div
          key={node}
          className="learn-node-place"
          style={{ left: `${100 * x}%`, top: `${yOf(level)}%` }}
        >
          <Card moment={moment} lit={lit} node={node} />
        </div>
      ))}
    </div>
  );
}
