import type { Scenario } from '../../../../engine/scenario/scenario';
import type { Units } from '../../../../words/voices';
import type { Findings } from '../../../shared/findings/findings';
import { describeRange } from '../../../shared/findings/gapWords';
import { keysOfPeople, type PeopleKey } from '../../../shared/findings/keys';
import type { MapHandle } from '../../../shared/map/context';
import type { Palette } from '../../../shared/map/palette';
import { ruleColours } from '../../../shared/map/rules/colours';
import { type Tag, TAG_SHAPES, TAGS } from '../../../shared/map/tagShapes';
import { formatDistance } from '../../../shared/ui/format';
import { drawLetter, drawPin, type Pen } from './marks';

export interface Shown {
  units: Units;
  showTint: boolean;
  showPruning: boolean;
  showAllowed: boolean;
  showResidents: boolean;
}

/** An entry of the legend. Its sign is drawn from x = 0 to `width`, around y = 0. */
export interface Key {
  label: string;
  width: number;
  draw: (pen: Pen) => void;
}

function tagKey(palette: Palette, tag: Tag, { goal }: Scenario): Key {
  const [positive, negative] = goal === 'score' ? ['Be near', 'Keep away'] : ['To serve', 'Rivals'];
  const draw = (pen: Pen): void => {
    pen.transform(0.65, 0, 0, 0.65, 0, -8);
    Object.assign(pen, { fillStyle: palette[tag], strokeStyle: palette.outline, lineWidth: 2.2 });
    pen.fill(new Path2D(TAG_SHAPES[tag].body));
    pen.stroke(new Path2D(TAG_SHAPES[tag].sign));
  };
  return {
    label: { positive, negative, reference: 'Reference', mine: 'Our stores' }[tag],
    width: 15,
    draw,
  };
}

function peopleKey(palette: Palette, { label, sign, colours }: PeopleKey): Key {
  const colour = palette[colours[0]];
  if (sign === 'area') return areaKey(label, colour, `${colour}29`);
  const draw = (pen: Pen): void => {
    for (const each of colours) {
      pen.fillStyle = palette[each];
      pen.fill(new Path2D(sign === 'line' ? 'M0-1.5h15v3H0' : 'M0 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0'));
      pen.translate(9, 0);
    }
  };
  return { label, width: sign === 'line' ? 15 : 9 * colours.length - 3, draw };
}

function areaKey(label: string, edge: string, fill: string, pattern?: 'dashed' | 'hatched'): Key {
  const draw = (pen: Pen): void => {
    Object.assign(pen, { fillStyle: fill, strokeStyle: edge, lineWidth: 1.3 });
    if (pattern === 'dashed') pen.setLineDash([3.5, 2]);
    if (pattern === 'hatched') pen.stroke(new Path2D('M1 1l6-6M3 5l10-10M9 5l6-6'));
    pen.fillRect(1, -5, 14, 10);
    pen.strokeRect(1, -5, 14, 10);
  };
  return { label, width: 16, draw };
}

function streetKey(label: string, colour: string): Key {
  const draw = (pen: Pen): void => {
    Object.assign(pen, { strokeStyle: colour, lineWidth: 1.3 });
    pen.stroke(new Path2D('M0-2.5h18M0 2.5h18'));
  };
  return { label, width: 18, draw };
}

function rampKey(label: string, colours: string[]): Key {
  const width = 44;
  const draw = (pen: Pen): void => {
    const ramp = pen.createLinearGradient(0, 0, width, 0);
    for (const [at, colour] of colours.entries())
      ramp.addColorStop(at / (colours.length - 1), colour);
    pen.fillStyle = ramp;
    pen.fillRect(0, -2.5, width, 5);
  };
  return { label, width, draw };
}

function markKey(label: string, foot: number, draw: Key['draw']): Key {
  const drawSmall = (pen: Pen): void => {
    pen.transform(0.55, 0, 0, 0.55, 7, foot);
    draw(pen);
  };
  return { label, width: 14, draw: drawSmall };
}

/** The legend of all that is on the map, and of nothing else. */
export function keysOf({ city, palette }: MapHandle, findings: Findings, shown: Shown): Key[] {
  const { scenario, solution, tintRange, allowed, entries } = findings;
  const { searchAreas, keepOut, zones } = scenario.rules;
  const colours = ruleColours(palette);
  const { together } = solution;
  const solved = solution.sites.length > 0;
  const faded = describeRange(tintRange, solution.gapOfNothing, (gap) =>
    formatDistance(gap, findings.searched.network.unit, shown.units),
  );
  const letterKey = (label: string, look: string): Key =>
    markKey(label, 0, (pen) => drawLetter(pen, palette, '', look));
  return [
    solved &&
      markKey(together ? 'New stores' : 'Sites, by rank', 9, (pen) =>
        drawPin(pen, palette, 2, Boolean(together)),
      ),
    ...TAGS.map((tag) => scenario[tag].length > 0 && tagKey(palette, tag, scenario)),
    ...keysOfPeople(city, scenario, findings.effects, shown.showResidents).map((key) =>
      peopleKey(palette, key),
    ),
    solved &&
      shown.showTint &&
      rampKey(
        `${together ? `For store ${together.shown + 1}: as` : 'As'} good as the best, to ${faded}`,
        palette.tint,
      ),
    entries.length > 0 && letterKey('Premises', 'plain'),
    entries.some(({ onSkyline }) => onSkyline) && letterKey('Best value', 'skyline'),
    allowed && shown.showAllowed && streetKey('Allowed streets', colours.allowed),
    searchAreas.length > 0 && areaKey('Search area', colours.searchAreas, '#0000', 'dashed'),
    keepOut.length > 0 && areaKey('Keep out', colours.keepOut, '#0000', 'hatched'),
    zones.length > 0 && areaKey('Allowed zone', colours.zones, `${colours.zones}22`),
    solved &&
      shown.showPruning &&
      areaKey('Cannot beat the best site', palette.prunedOutline, `${palette.pruned}26`),
  ].filter((key) => key !== false && key !== null);
}
