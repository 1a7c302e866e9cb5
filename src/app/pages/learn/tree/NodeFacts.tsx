import type { ReactNode } from 'react';
import { roadCount } from '../../../../engine/learn/levels';
import { bordersOf } from '../../../../engine/tree/layout';
import { useDistanceBy } from '../../../shared/city/useCity';
import { formatCount } from '../../../shared/ui/format';
import { figure } from '../lesson/figures';
import type { Moment } from '../lesson/moment';

/** What the tree stores about a node. */
export function NodeFacts({ moment, node }: { moment: Moment; node: number | null }): ReactNode {
  const { city, names, example } = moment.run;
  const { tree, network } = city;
  const distance = useDistanceBy(moment.run.scenario.travel);
  if (node === null) {
    return (
      <p className="learn-facts muted">
        Point at an area, here or on the map, to see what the tree knows of it.
      </p>
    );
  }
  const length = (ticks: number): string =>
    (example ? figure : distance)(ticks / network.ticksPerUnit);
  const borders = Array.from(bordersOf(tree, node), names.vertex);
  const facts = [
    ['roads', formatCount(roadCount(tree, node)), 'in this area'],
    [
      'borders',
      (example ? borders.sort().join(', ') : borders.length) || 'none',
      'its ways in and out',
    ],
    ['high', borders.length > 0 ? length(tree.high[node]) : '–', 'farthest from a border'],
    ['maxEdge', length(tree.maxEdge[node]), 'its longest road'],
  ];
  return (
    <div className="learn-facts" role="group" aria-label={`About ${names.node(node)}`}>
      <span className="learn-chip is-lit">{names.node(node)}</span>
      {facts.map(([name, value, meaning]) => (
        <div key={name}>
          {name} <strong className="number">{value}</strong>
          <span className="muted small">{meaning}</span>
        </div>
      ))}
    </div>
  );
}
