import type { PointerEvent, ReactNode } from 'react';
import { positionInFile } from '../../../../engine/network/file-ids';
import { pointAt } from '../../../../engine/network/geometry';
import { Snapper } from '../../../../engine/network/snap';
import type { Point } from '../../../../engine/network/types';
import { TAG_SHAPES } from '../../../shared/map/tagShapes';
import { shortFigure, signedFigure } from '../lesson/figures';
import type { Moment } from '../lesson/moment';
import type { Run } from '../lesson/run';
import { changePlace, useLesson } from '../lesson/store';
import { drawingOf, LABEL, placeLabels } from './layout';

/** A dragged place stops at every half unit. */
const STOPS_IN_UNIT = 2;

const PILL = (
  <rect x={-LABEL.x} y={-LABEL.y} width={2 * LABEL.x} height={2 * LABEL.y} rx={LABEL.y} />
);

function drag(
  { city: { network }, names }: Run,
  id: string,
  event: PointerEvent<SVGGElement>,
): void {
  const { currentTarget, clientX, clientY, pointerId } = event;
  if (!currentTarget.hasPointerCapture(pointerId)) return;
  const toDrawing = currentTarget.ownerSVGElement!.getScreenCTM()!.inverse();
  const pointer = new DOMPoint(clientX, clientY).matrixTransform(toDrawing);
  const { edge, offset } = new Snapper(network).snap(drawingOf(network).fromDrawing(pointer))!;
  const stop = network.ticksPerUnit / STOPS_IN_UNIT;
  const position = { edge, offset: Math.round(offset / stop) * stop };
  const atVertex = position.offset === 0 || position.offset === network.edgeLength[edge];
  const at = atVertex
    ? { node: names.point(position)!.slice(1) }
    : positionInFile(network, position)!;
  const before = useLesson.getState().places.find((place) => place.id === id)!.at;
  if (JSON.stringify(at) !== JSON.stringify(before)) changePlace(id, { at });
}

interface Props {
  moment: Moment;
  roads: [Point, Point][];
  interactive?: boolean;
  /** Drawn over the marks' stems and under their labels. */
  children: ReactNode;
}

/** The tagged places, which can be dragged, and the best site so far. */
export function SchematicMarks({ moment, roads, interactive, children }: Props): ReactNode {
  const { run, best } = moment;
  const { network } = run.city;
  const places = run.places.toSorted((a, b) => a.id.localeCompare(b.id));
  const anchors = [...places, ...(best ? [pointAt(network, best)] : [])].map(
    drawingOf(network).toDrawing,
  );
  const labels = placeLabels(anchors, roads);
  // At a vertex, the site shows as a ring around it.
  const siteRadius = best && best.offset % network.edgeLength[best.edge] === 0 ? 24 : 12;
  const tagOf = (index: number): 'positive' | 'negative' =>
    places[index].influence < 0 ? 'negative' : 'positive';
  return (
    <>
      {anchors.map(({ x, y }, index) => (
        <g key={index} className={`stem ${index < places.length ? tagOf(index) : 'site'}`}>
          <line x1={x} y1={y} x2={labels[index].x} y2={labels[index].y} />
          <circle cx={x} cy={y} r={index < places.length ? 7 : siteRadius} />
        </g>
      ))}
      {children}
      {places.map(({ id, influence }, index) => (
        <g
          key={id}
          className={`place ${tagOf(index)} ${interactive ? 'draggable' : ''}`}
          transform={`translate(${labels[index].x} ${labels[index].y})`}
          onPointerDown={({ currentTarget, pointerId }) =>
            interactive && currentTarget.setPointerCapture(pointerId)
          }
          onPointerMove={(event) => drag(run, id, event)}
        >
          {PILL}
          <g transform="translate(-45 -12)">
            <path className="tag-body" d={TAG_SHAPES[tagOf(index)].body} />
            <path className="tag-sign" d={TAG_SHAPES[tagOf(index)].sign} />
          </g>
          <text x={10}>
            {id} {signedFigure(influence)}
          </text>
        </g>
      ))}
      {best && (
        <g className="best" transform={`translate(${labels.at(-1)!.x} ${labels.at(-1)!.y})`}>
          {PILL}
          <text>Best {shortFigure(best.score)}</text>
        </g>
      )}
    </>
  );
}
