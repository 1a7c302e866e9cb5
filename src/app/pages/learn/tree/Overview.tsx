import { type PointerEvent, type MouseEvent, type ReactNode, useMemo } from 'react';
import { oncePer } from '../../../../engine/lazy';
import { childrenOf, roadCount } from '../../../../engine/learn/levels';
import type { Tree } from '../../../../engine/tree/types';
import { formatCount } from '../../../shared/ui/format';
import { type Moment, nodeStanding } from '../lesson/moment';
import { treeLevels } from '../lesson/names';
import { pickNode, pointAtNode } from '../lesson/store';

/** Each node is a bar, as wide as its share of the roads, below its parent's. */
const barsOf = oncePer((tree: Tree) => {
  const { depth } = treeLevels(tree);
  return {
    levels: depth.reduce((a, b) => Math.max(a, b)) + 1,
    bars: Array.from(
      depth,
      (level, node) => `M${tree.edgeStart[node]} ${level}v.86H${tree.edgeEnd[node]}v-.86z`,
    ),
  };
});

function nodeAt(tree: Tree, edge: number, level: number): number | null {
  const holds = (node: number): boolean =>
    edge >= tree.edgeStart[node] && edge < tree.edgeEnd[node];
  let node = tree.roots.find(holds);
  for (let down = 0; node !== undefined && down < level; down++)
    node = childrenOf(tree, node).find(holds);
  return node ?? null;
}

/** The whole of a large tree at a glance. */
export function Overview({ moment, lit }: { moment: Moment; lit: number | null }): ReactNode {
  const { tree } = moment.run.city;
  const { edges, nodesOpened } = moment.stats;
  const { levels, bars } = barsOf(tree);
  const paths = useMemo(() => {
    const byStanding: Record<string, string> = {};
    bars.forEach((bar, node) => {
      const standing = nodeStanding(moment, node);
      byStanding[standing] = (byStanding[standing] ?? '') + bar;
    });
    return Object.entries(byStanding);
  }, [moment, bars]);
  const under = ({ currentTarget, clientX, clientY }: PointerEvent | MouseEvent): number | null => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    return nodeAt(
      tree,
      ((clientX - left) / width) * edges,
      Math.floor(((clientY - top) / height) * levels),
    );
  };
  const summary = `All levels: ${formatCount(nodesOpened)} of ${formatCount(bars.length)} areas opened`;
  return (
    <figure className="learn-overview">
      <svg
        role="img"
        aria-label="The whole tree, with a row for each level"
        viewBox={`0 0 ${edges} ${levels}`}
        preserveAspectRatio="none"
        onPointerMove={(event) => pointAtNode(under(event))}
        onPointerLeave={() => pointAtNode(null)}
        onClick={(event) => {
          const node = under(event);
          if (node !== null) pickNode(node);
        }}
      >
        {paths.map(([standing, path]) => (
          <path key={standing} className={`is-${standing}`} d={path} />
        ))}
        {lit !== null && (
          <rect
            x={tree.edgeStart[lit]}
            y={treeLevels(tree).depth[lit]}
            width={roadCount(tree, lit)}
            height={0.86}
          />
        )}
      </svg>
      <figcaption className="muted small">{summary}</figcaption>
    </figure>
  );
}
