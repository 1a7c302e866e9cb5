import type { City } from '../../../engine/city/types';
import type { Area, Polygon, Rules } from '../../../engine/scenario/scenario';
import { checkScenarioLimits } from '../../../importers/scenario/limits';
import { extentOf } from '../../../importers/tables/positions/extent';
import { Refusal } from '../../../words/say';
import { importData } from '../../shared/importing/importFile';
import { type AreaKind, cornersOf } from '../../shared/scenario/areas';
import { useWorkspace } from '../../shared/state/workspace';
import { plural } from '../../shared/ui/format';
import { toast } from '../../shared/ui/toast';
import { showPoints, usePlanView } from '../../shared/view/planView';
import { type MapTool, setTool } from '../../shared/view/tool';
import { editRules } from './useRules';

export const AREA_NAMES = { searchAreas: 'search area', keepOut: 'keep-out area' };

const drawingTool = (kind: AreaKind): MapTool => ({
  id: `draw-${kind}`,
  hint: `Choose each corner of the ${AREA_NAMES[kind]}, then the first again.`,
});

export function startDrawing(kind: AreaKind): void {
  if (usePlanView.getState().handle) setTool(drawingTool(kind));
  else toast('Drawing needs the map. You can import the area from a file.');
}

export function addDrawnArea(kind: AreaKind, polygon: Polygon, scenarioId: string): void {
  editRules((rules) => {
    const word = AREA_NAMES[kind][0].toUpperCase() + AREA_NAMES[kind].slice(1);
    let count = rules[kind].length + 1;
    while (rules[kind].some(({ name }) => name === `${word} ${count}`)) count++;
    return { [kind]: [...rules[kind], { name: `${word} ${count}`, polygons: [polygon] }] };
  }, scenarioId);
}

/** A file may cover a whole region, of which only the city is worth seeing. */
function showInCity(areas: Area[], { network: { box } }: City): void {
  const within = (value: number, axis: number): number =>
    Math.max(box[axis], Math.min(box[axis + 2], value));
  showPoints(cornersOf(areas).map(({ x, y }) => ({ x: within(x, 0), y: within(y, 1) })));
}

/** The limits are on a whole scenario, so several files together may pass them. */
function editFromFile(file: File, change: (rules: Rules) => Partial<Rules>, id: string): void {
  editRules((rules) => {
    const changed = change(rules);
    checkScenarioLimits(file.name, { rules: { ...rules, ...changed, distances: [] } });
    return changed;
  }, id);
}

export function importAreas(kind: AreaKind, city: City): Promise<void> {
  const { activeId } = useWorkspace.getState();
  return importData(
    (api, file, options) => api.readPolygons(file, extentOf(city), 'areas', options),
    ({ polygons: areas }, file) => {
      editFromFile(file, (rules) => ({ [kind]: [...rules[kind], ...areas] }), activeId);
      showInCity(areas, city);
      return { message: `Added ${plural(areas.length, AREA_NAMES[kind])}.` };
    },
  );
}

/** The file's zones take the place of any that were there. */
export function importZones(city: City): Promise<void> {
  const { activeId } = useWorkspace.getState();
  return importData(
    (api, file, options) => api.readPolygons(file, extentOf(city), 'zones', options),
    ({ polygons: zones }, file) => {
      if (zones.every(({ rent, use }) => rent === undefined && use === undefined)) {
        throw new Refusal(
          `${file.name}: no polygon has a property named "rent" or "use". Add one, or import the file as search areas.`,
        );
      }
      editFromFile(file, () => ({ zones }), activeId);
      showInCity(zones, city);
      return { message: `Read ${plural(zones.length, 'zone')}.` };
    },
  );
}
