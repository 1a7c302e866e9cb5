import type { PointerEvent, ReactNode } from 'react';
import { pointAt } from '../../../../engine/network/geometry';
import type { Network, Point, Position } from '../../../../engine/network/types';
import { TAG_SHAPES } from '../../../shared/map/tagShapes';
import { drawingOf, LABEL, placeLabels } from './layout';

/** A tagged place, or a site. */
export interface Mark {
  kind: 'positive' | 'negative' | 'best';
  position: Position;
  text: string;
  onDrag?: (event: PointerEvent<SVGGElement>) => void;
}

interface Props {
  network: Network;
  marks: Mark[];
  roads: [Point, Point][];
  /** Drawn over the marks' stems and under their labels. */
  children: ReactNode;
}

export function Marks({ network, marks, roads, children }: Props): ReactNode {
  const { toDrawing } = drawingOf(network);
  const anchors = marks.map(({ position }) => toDrawing(pointAt(network, position)));
  const labels = placeLabels(anchors, roads);
  // At a vertex, a site shows as a ring around it.
  const radiusOf = ({ kind, position: { edge, offset } }: Mark): number =>
    kind !== 'best' ? 7 : offset % network.edgeLength[edge] === 0 ? 24 : 12;
  return (
    <>
      {anchors.map(({ x, y }, index) => (
        <g key={index} className={`stem ${marks[index].kind}`}>
          <line x1={x} y1={y} x2={labels[index].x} y2={labels[index].y} />
          <circle cx={x} cy={y} r={radiusOf(marks[index])} />
        </g>
      ))}
      {children}
      {marks.map(({ kind, text, onDrag }, index) => (
        <g
          key={index}
          className={kind === 'best' ? kind : `place ${kind} ${onDrag ? 'draggable' : ''}`}
          transform={`translate(${labels[index].x} ${labels[index].y})`}
          onPointerDown={({ currentTarget, pointerId }) =>
            onDrag && currentTarget.setPointerCapture(pointerId)
          }
          onPointerMove={(event) =>
            event.currentTarget.hasPointerCapture(event.pointerId) && onDrag?.(event)
          }
        >
          <rect x={-LABEL.x} y={-LABEL.y} width={2 * LABEL.x} height={2 * LABEL.y} rx={LABEL.y} />
          {kind !== 'best' && (
            <g transform="translate(-45 -12)">
              <path className="tag-body" d={TAG_SHAPES[kind].body} />
              <path className="tag-sign" d={TAG_SHAPES[kind].sign} />
            </g>
          )}
          <text x={kind === 'best' ? 0 : 10}>{text}</text>
        </g>
      ))}
    </>
  );
}
