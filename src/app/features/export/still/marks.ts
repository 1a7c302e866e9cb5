import type { Point } from '../../../../engine/network/types';
import type { Findings } from '../../../shared/findings/findings';
import { changeMarksOf } from '../../../shared/findings/legend/changes';
import { lookOf } from '../../../shared/findings/premises/entries';
import type { MapHandle } from '../../../shared/map/context';
import type { Palette } from '../../../shared/map/palette';
import { PIN_PATH } from '../../../shared/map/Pin';
import { drawAt, font, type Pen, type Size } from './pen';
import { ASIDE, type Disc, spread, type Wish } from './spread';

/** From this zoom on a pin would hide the very door that it stands for, so a ring marks it. */
const CLOSE_ZOOM = 15.8;
const [RING, NUMBER] = [8, 9.5];
/** The pin's head, in the box of its path. */
const HEAD = { radius: 12, aboveTip: 19 };

function drawFace(pen: Pen, shape: Path2D, fill: string, edge: string): void {
  Object.assign(pen, { fillStyle: fill, strokeStyle: edge, lineWidth: 1.7 });
  Object.assign(pen, { textAlign: 'center', textBaseline: 'middle' });
  pen.fill(shape);
  pen.stroke(shape);
  pen.fillStyle = edge;
}

function circle(radius: number): Path2D {
  const path = new Path2D();
  path.arc(0, 0, radius, 0, 2 * Math.PI);
  return path;
}

function pinAroundHead(): Path2D {
  const path = new Path2D();
  path.addPath(new Path2D(PIN_PATH), { e: -13, f: -13 });
  return path;
}

function drawLetter(pen: Pen, palette: Palette, letter: string, look: string): void {
  const square = new Path2D();
  square.roundRect(-10, -10, 20, 20, 4.5);
  if (look === 'barred') pen.setLineDash([3, 2]);
  if (look === 'skyline') drawFace(pen, square, palette.strongLabel, palette.outline);
  else
    drawFace(pen, square, palette.outline, look === 'plain' ? palette.strongLabel : palette.label);
  pen.font = font(700, 11.5);
  pen.fillText(letter, 0, 0.5, 17);
}

/** A line from a mark that stands aside to a dot or a ring on its spot. */
function drawLeader(pen: Pen, to: Point, radius: number, colour: string, halo: string): void {
  const length = Math.hypot(to.x, to.y);
  const path = circle(radius);
  path.moveTo((to.x * radius) / length, (to.y * radius) / length);
  path.lineTo(to.x, to.y);
  for (const [strokeStyle, lineWidth] of [
    [halo, 4.5],
    [colour, 2],
  ] as const) {
    Object.assign(pen, { strokeStyle, lineWidth });
    pen.stroke(path);
  }
}

/** `numbered` are stores of ours that a table lists in this order. */
export type Marked = Findings & { numbered?: Point[] };

interface Mark extends Wish {
  colour: string;
  /** Of the dot or ring on its spot. */
  foot: number;
  draw: (pen: Pen, isAside: boolean) => void;
}

/** Premises come first, so that they keep their spots and the pins make way. */
function marksOf(
  { map, projection, palette }: MapHandle,
  { entries, solution, numbered = [] }: Marked,
): Mark[] {
  const onScreen = ({ x, y }: Point): Point => map.project(projection.toMap(x, y));
  const isClose = map.getZoom() >= CLOSE_ZOOM;
  const premises = entries
    .filter(({ spot }) => spot)
    .map((entry): Mark => {
      const { x, y } = onScreen(entry);
      return {
        anchor: { x, y },
        home: { x, y, radius: 11 },
        colour: palette.strongLabel,
        foot: 1.5,
        draw: (pen) => drawLetter(pen, palette, entry.letter, lookOf(entry)),
      };
    });
  const sites = solution.sites.map((site, at): Mark => {
    const isPinned = (solution.together?.pinned[at] ?? null) !== null;
    const { x, y } = onScreen(site);
    const isBest = !solution.together && site.rank === 1;
    const size = isBest ? 1.3 : 1;
    const colours = [palette.site, palette.outline];
    const [fill, edge] = isBest || solution.together ? colours : colours.reverse();
    return {
      anchor: { x, y },
      home: isClose ? undefined : { x, y: y - size * HEAD.aboveTip, radius: size * HEAD.radius },
      colour: palette.site,
      foot: isClose ? RING : 1.5,
      draw(pen, isAside) {
        if (!isAside) pen.scale(size, size);
        const shape = isAside ? circle(ASIDE - 1) : pinAroundHead();
        drawFace(pen, shape, fill, isPinned ? palette.strongLabel : edge);
        Object.assign(pen, { font: font(700, 12.5), fillStyle: edge });
        pen.fillText(String(site.rank), 0, 1, 18);
      },
    };
  });
  const stores = numbered.map((store, at): Mark => {
    const { x, y } = onScreen(store);
    return {
      anchor: { x, y },
      home: { x, y, radius: NUMBER },
      colour: palette.mine,
      foot: 1.5,
      draw(pen) {
        drawFace(pen, circle(NUMBER), palette.outline, palette.mine);
        pen.font = font(700, 11);
        pen.fillText(String(at + 1), 0, 0.5, 15);
      },
    };
  });
  return [...premises, ...sites, ...stores];
}

function layOut(
  handle: MapHandle,
  findings: Findings,
  size: Size,
): { marks: Mark[]; rings: Disc[]; discs: Disc[] } {
  const marks = marksOf(handle, findings).filter(
    ({ anchor: { x, y } }) => Math.min(x, y, size[0] - x, size[1] - y) >= 0,
  );
  const rings = marks.flatMap(({ anchor, foot }): Disc[] =>
    foot === RING ? [{ ...anchor, radius: RING + 2 }] : [],
  );
  return { marks, rings, discs: spread(marks, size, rings) };
}

export function takenByMarks(handle: MapHandle, findings: Findings, size: Size): Disc[] {
  const { rings, discs } = layOut(handle, findings, size);
  const changes = changeMarksOf(handle.city, findings).map(({ x, y }): Disc => {
    const at = handle.map.project(handle.projection.toMap(x, y));
    return { x: at.x, y: at.y, radius: ASIDE };
  });
  return [...rings, ...discs, ...changes];
}

/** The sites and the premises, of which none covers another. On screen they are HTML, which a canvas lacks. */
export function drawMarks(pen: Pen, handle: MapHandle, findings: Findings, size: Size): void {
  const { marks, discs } = layOut(handle, findings, size);
  marks.forEach(({ anchor, home, foot, colour }, at) => {
    const to = { x: discs[at].x - anchor.x, y: discs[at].y - anchor.y };
    if (discs[at] !== home)
      drawAt(pen, anchor, () => drawLeader(pen, to, foot, colour, handle.palette.outline));
  });
  marks.forEach(({ home, draw }, at) =>
    drawAt(pen, discs[at], () => draw(pen, discs[at] !== home)),
  );
}
