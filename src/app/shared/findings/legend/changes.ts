// The stores that close, move or open. A solid sign is the search's answer, and a dashed one is only supposed.
import type { Point } from '../../../../engine/network/types';
import type { City } from '../../../../engine/city/types';
import { CHANGE_KEYS } from '../../../../words/closures';
import { findPlace } from '../../city/places';
import type { Palette } from '../../map/palette';
import type { Findings } from '../findings';
import type { Key } from './keys';
import type { Sign } from './signs';

type ChangeKind = keyof typeof CHANGE_KEYS;

export interface ChangeMark extends Point {
  kind: ChangeKind;
  /** Where a store that moves stands today. */
  from?: Point;
}

const DISC = 'M1.2 8a6.8 6.8 0 1 0 13.6 0a6.8 6.8 0 1 0-13.6 0';
const CROSS = 'M5.5 5.5l5 5M10.5 5.5l-5 5';
const FACES: Record<ChangeKind, string> = {
  closing: CROSS,
  closed: CROSS,
  moved: 'M4.8 8h6.4M8.6 5.4L11.2 8l-2.6 2.6',
  resized: 'M5.5 10.5l5-5M7.5 5.5h3v3M5.5 7.5v3h3',
  opened: 'M8 4.8v6.4M4.8 8h6.4',
};

export function changeSign(palette: Palette, kind: ChangeKind): Sign {
  const { strongLabel, outline, negative } = palette;
  const ink = kind === 'opened' ? negative : strongLabel;
  const shapes =
    kind === 'closing'
      ? [
          { d: DISC, fill: strongLabel, stroke: outline },
          { d: FACES[kind], stroke: outline, width: 1.7 },
        ]
      : [
          { d: DISC, fill: outline, stroke: ink, dash: [2, 2.25] },
          { d: FACES[kind], stroke: ink, width: 1.4 },
        ];
  return { width: 16, shapes };
}

export function changeMarksOf(
  city: City,
  { scenario, solution }: Pick<Findings, 'scenario' | 'solution'>,
): ChangeMark[] {
  const supposed = scenario.changes.flatMap(({ id, closed, to }): ChangeMark | [] => {
    const place = findPlace(city, scenario, id);
    if (!place) return [];
    const { x, y } = place;
    if (closed) return { x, y, kind: 'closed' };
    return to ? { ...to, kind: 'moved', from: { x, y } } : { x, y, kind: 'resized' };
  });
  return [
    ...supposed,
    ...scenario.newRivals.map(({ x, y }): ChangeMark => ({ x, y, kind: 'opened' })),
    ...(solution.closing?.stores ?? []).map(({ x, y }): ChangeMark => ({
      x,
      y,
      kind: 'closing',
    })),
  ];
}

export function changeKeys(city: City, palette: Palette, findings: Findings): Key[] {
  const marks = changeMarksOf(city, findings);
  return Object.entries(CHANGE_KEYS).flatMap(([kind, label]) => {
    const first = marks.find((mark) => mark.kind === kind);
    return first ? { label, sign: changeSign(palette, first.kind) } : [];
  });
}
