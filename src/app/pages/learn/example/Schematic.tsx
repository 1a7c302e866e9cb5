import './example.css';
import type { ReactNode } from 'react';
import { edgesOf, leafOf } from '../../../../engine/learn/levels';
import { pointAt } from '../../../../engine/network/geometry';
import type { Point } from '../../../../engine/network/types';
import { Fate } from '../../../../engine/search/types';
import { bordersOf } from '../../../../engine/tree/layout';
import { figure } from '../lesson/figures';
import {
  edgeStanding,
  type Moment,
  STANDING_WORDS,
  useLitNode,
  useSubject,
} from '../lesson/moment';
import { pickEdge, pointAtNode } from '../lesson/store';
import { between, drawingOf } from './layout';
import { SchematicMarks } from './SchematicMarks';

/** Where each area's name has room, in the network's coordinates. */
const AREA_LABELS: Record<string, Point> = {
  G0: { x: 5.7, y: 6.2 },
  G1: { x: 5.2, y: 4.1 },
  G2: { x: 9.7, y: 2.4 },
  G3: { x: 5.2, y: 4.1 },
  G4: { x: 3, y: 0.4 },
  G5: { x: 9.7, y: 3 },
  G6: { x: 9.2, y: 1.8 },
};

const at = ({ x, y }: Point): string => `translate(${x} ${y})`;

/** The paper's nine vertices, drawn large and with their names. */
export function Schematic({
  moment,
  interactive,
}: {
  moment: Moment;
  interactive?: boolean;
}): ReactNode {
  const { city, names } = moment.run;
  const { network, tree } = city;
  const [litNode, subject] = [useLitNode(moment), useSubject(moment)];
  const lit = interactive ? litNode : null;
  const { viewBox, toDrawing } = drawingOf(network);
  const roads = Array.from(network.edgeLength, (length, edge): [Point, Point] => [
    toDrawing(pointAt(network, { edge, offset: 0 })),
    toDrawing(pointAt(network, { edge, offset: length })),
  ]);
  const vertices = new Map(
    roads.flatMap(
      ([from, to], edge) =>
        [
          [network.edgeFrom[edge], from],
          [network.edgeTo[edge], to],
        ] as const,
    ),
  );
  const pathOf = (edges: number[]): string =>
    edges.map((edge) => `M${roads[edge].map(({ x, y }) => `${x} ${y}`).join('L')}`).join('');
  const areas = [...moment.nodeFate.keys()].filter(
    (node) => moment.nodeFate[node] === Fate.pruned || moment.beaten.has(node) || node === lit,
  );
  const areaClass = (node: number): string => (node === lit ? 'is-lit' : 'is-pruned');

  const controlOf = (edge: number): object => {
    const pick = (): void => pickEdge(leafOf(tree, edge), edge);
    return {
      role: 'button',
      tabIndex: 0,
      'aria-label': `${names.edge(edge)}: ${STANDING_WORDS[edgeStanding(moment, edge)]}`,
      'aria-current': edge === subject?.edge,
      onClick: pick,
      onKeyDown: ({ key }: KeyboardEvent) => (key === 'Enter' || key === ' ') && pick(),
      onPointerEnter: () => pointAtNode(leafOf(tree, edge)),
      onPointerLeave: () => pointAtNode(null),
    };
  };

  return (
    <svg
      className="learn-schematic"
      viewBox={viewBox}
      role={interactive ? 'group' : 'img'}
      aria-label="Nine vertices and twelve roads"
    >
      {areas.map((node) => (
        <path key={node} className={`area ${areaClass(node)}`} d={pathOf(edgesOf(tree, node))} />
      ))}
      {roads.map(([from, to], edge) => (
        <g
          key={edge}
          className={`road is-${edgeStanding(moment, edge)}`}
          {...(interactive && controlOf(edge))}
        >
          <path className="reach" d={pathOf([edge])} />
          <path className="line" d={pathOf([edge])} />
          <g transform={at(between(from, to, 0.5))}>
            <rect x={-30} y={-13} width={60} height={26} rx={13} />
            <text>
              {names.edge(edge)}{' '}
              <tspan>({figure(network.edgeLength[edge] / network.ticksPerUnit)})</tspan>
            </text>
          </g>
        </g>
      ))}
      {areas.map((node) => (
        <text
          key={node}
          className={`area-name ${areaClass(node)}`}
          transform={at(toDrawing(AREA_LABELS[names.node(node)]))}
        >
          {names.node(node)}
          {moment.nodeFate[node] === Fate.pruned && ' pruned'}
          {moment.beaten.has(node) && ' cannot win'}
        </text>
      ))}
      <SchematicMarks moment={moment} roads={roads} interactive={interactive}>
        {[...vertices].map(([vertex, point]) => (
          <g
            key={vertex}
            className={
              lit !== null && bordersOf(tree, lit).includes(vertex) ? 'vertex border' : 'vertex'
            }
            transform={at(point)}
          >
            <circle r={17} />
            <text>{names.vertex(vertex)}</text>
          </g>
        ))}
      </SchematicMarks>
    </svg>
  );
}
