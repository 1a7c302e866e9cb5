import './example.css';
import type { ReactNode, SVGProps } from 'react';
import type { City } from '../../../../engine/city/types';
import { edgesOf } from '../../../../engine/learn/levels';
import { pointAt } from '../../../../engine/network/geometry';
import type { Point } from '../../../../engine/network/types';
import { bordersOf } from '../../../../engine/tree/layout';
import { figure } from '../lesson/figures';
import type { Names } from '../lesson/names';
import { between, drawingOf } from './layout';
import { type Mark, Marks } from './Marks';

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

interface Props {
  city: City;
  names: Names;
  label: string;
  /** Those to shade, each with the words after its name. */
  areas: { node: number; note: string }[];
  /** The one of them that is in question, and shows its borders. */
  lit: number | null;
  marks: Mark[];
  roadProps: (edge: number) => SVGProps<SVGGElement>;
  interactive?: boolean;
}

/** The paper's nine vertices, drawn large and with their names. */
export function Drawing({
  city: { network, tree },
  names,
  label,
  areas,
  lit,
  marks,
  roadProps,
  interactive,
}: Props): ReactNode {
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
  const areaClass = (node: number): string => (node === lit ? 'is-lit' : 'is-pruned');

  return (
    <svg
      className="learn-schematic"
      viewBox={viewBox}
      role={interactive ? 'group' : 'img'}
      aria-label={label}
    >
      {areas.map(({ node }) => (
        <path key={node} className={`area ${areaClass(node)}`} d={pathOf(edgesOf(tree, node))} />
      ))}
      {roads.map(([from, to], edge) => (
        <g key={edge} {...roadProps(edge)}>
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
      {areas.map(({ node, note }) => (
        <text
          key={node}
          className={`area-name ${areaClass(node)}`}
          transform={at(toDrawing(AREA_LABELS[names.node(node)]))}
        >
          {names.node(node)} {note}
        </text>
      ))}
      <Marks network={network} marks={marks} roads={roads}>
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
      </Marks>
    </svg>
  );
}
