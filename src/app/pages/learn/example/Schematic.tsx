import type { PointerEvent, ReactNode, SVGProps } from 'react';
import { leafOf } from '../../../../engine/learn/levels';
import { positionInFile } from '../../../../engine/network/file-ids';
import { Snapper } from '../../../../engine/network/snap';
import { Fate } from '../../../../engine/search/types';
import { shortFigure, signedFigure } from '../lesson/figures';
import {
  edgeStanding,
  type Moment,
  STANDING_WORDS,
  useLitNode,
  useSubject,
} from '../lesson/moment';
import type { Run } from '../lesson/run';
import { changePlace, pickEdge, pointAtNode, useLesson } from '../lesson/store';
import { Drawing } from './Drawing';
import { drawingOf } from './layout';
import type { Mark } from './Marks';

/** A dragged place stops at every half unit. */
const STOPS_IN_UNIT = 2;

function drag(
  { city: { network }, names }: Run,
  id: string,
  event: PointerEvent<SVGGElement>,
): void {
  const { currentTarget, clientX, clientY } = event;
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

function marksOf({ run, best }: Moment, draggable?: boolean): Mark[] {
  const places = run.places
    .toSorted((a, b) => a.id.localeCompare(b.id))
    .map(({ id, influence, position }): Mark => ({
      kind: influence < 0 ? 'negative' : 'positive',
      position,
      text: `${id} ${signedFigure(influence)}`,
      onDrag: draggable ? (event) => drag(run, id, event) : undefined,
    }));
  return best
    ? [...places, { kind: 'best', position: best, text: `Best ${shortFigure(best.score)}` }]
    : places;
}

/** A moment of the search on the paper's nine vertices. */
export function Schematic({
  moment,
  interactive,
}: {
  moment: Moment;
  interactive?: boolean;
}): ReactNode {
  const { city, names } = moment.run;
  const [litNode, subject] = [useLitNode(moment), useSubject(moment)];
  const lit = interactive ? litNode : null;
  const noteOn = (node: number): string =>
    moment.nodeFate[node] === Fate.pruned ? 'pruned' : moment.beaten.has(node) ? 'cannot win' : '';
  const areas = Array.from(moment.nodeFate.keys(), (node) => ({ node, note: noteOn(node) }));

  const controlOf = (edge: number): SVGProps<SVGGElement> => {
    const pick = (): void => pickEdge(leafOf(city.tree, edge), edge);
    return {
      role: 'button',
      tabIndex: 0,
      'aria-label': `${names.edge(edge)}: ${STANDING_WORDS[edgeStanding(moment, edge)]}`,
      'aria-current': edge === subject?.edge,
      onClick: pick,
      onKeyDown: ({ key }) => (key === 'Enter' || key === ' ') && pick(),
      onPointerEnter: () => pointAtNode(leafOf(city.tree, edge)),
      onPointerLeave: () => pointAtNode(null),
    };
  };

  return (
    <Drawing
      city={city}
      names={names}
      label="Nine vertices and twelve roads"
      areas={areas.filter(({ node, note }) => note || node === lit)}
      lit={lit}
      marks={marksOf(moment, interactive)}
      roadProps={(edge) => ({
        className: `road is-${edgeStanding(moment, edge)}`,
        ...(interactive && controlOf(edge)),
      })}
      interactive={interactive}
    />
  );
}
