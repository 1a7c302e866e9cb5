import type { Network } from '../../../engine/network/types';
import type { Area, Polygon } from '../../../engine/scenario/scenario';
import { Refusal } from '../../../words/say';
import { importFile } from '../../shared/importing/importFile';
import { type AreaKind, cornersOf } from '../../shared/scenario/areas';
import { useWorkspace } from '../../shared/state/workspace';
import { plural } from '../../shared/ui/format';
import { toast } from '../../shared/ui/toast';
import { showPoints, usePlanView } from '../../shared/view/planView';
import { type MapTool, setTool } from '../../shared/view/tool';
import { editRules } from './useRules';

export const AREA_NAMES = { searchAreas: 'search area', keepOut: 'keep-out area' };

const GEOJSON = '.geojson,.json,.gz';

const drawingTool = (kind: AreaKind): MapTool => ({
  id: `draw-${kind}`,
  hint: `Choose each corner of the ${AREA_NAMES[kind]}, then the first again.`,
});

export function startDrawing(kind: AreaKind): void {
  if (usePlanView.getState().handle) setTool(drawingTool(kind));
  else toast('Drawing needs the map. You can import the area from a GeoJSON file.');
}

export function addDrawnArea(kind: AreaKind, polygon: Polygon, scenarioId: string): void {
  editRules((rules) => {
    const word = AREA_NAMES[kind][0].toUpperCase() + AREA_NAMES[kind].slice(1);
    let count = rules[kind].length + 1;
    while (rules[kind].some(({ name }) => name === `${word} ${count}`)) count++;
    return { [kind]: [...rules[kind], { name: `${word} ${count}`, polygons: [polygon] }] };
  }, scenarioId);
}

/** Areas that miss the city altogether come from the wrong file. */
function checkOverlap(file: File, areas: Area[], [west, south, east, north]: Network['box']): void {
  const corners = cornersOf(areas);
  const misses =
    corners.every(({ x }) => x < west) ||
    corners.every(({ x }) => x > east) ||
    corners.every(({ y }) => y < south) ||
    corners.every(({ y }) => y > north);
  if (misses) throw new Refusal(`${file.name}: its polygons all lie outside this city.`);
}

export function importAreas(kind: AreaKind, network: Network): Promise<void> {
  const { activeId } = useWorkspace.getState();
  return importFile(GEOJSON, async (file) => {
    const { readAreas } = await import('../../../importers/tables');
    const { areas, notices } = await readAreas(file, network);
    checkOverlap(file, areas, network.box);
    editRules((rules) => ({ [kind]: [...rules[kind], ...areas] }), activeId);
    showPoints(cornersOf(areas));
    return { message: `Added ${plural(areas.length, AREA_NAMES[kind])}.`, notices };
  });
}

/** The file's zones take the place of any that were there. */
export function importZones(network: Network): Promise<void> {
  const { activeId } = useWorkspace.getState();
  return importFile(GEOJSON, async (file) => {
    const { readZones } = await import('../../../importers/tables');
    const { zones, notices } = await readZones(file, network);
    checkOverlap(file, zones, network.box);
    if (zones.every(({ rent, use }) => rent === undefined && use === undefined)) {
      throw new Refusal(
        `${file.name}: no polygon has a property named "rent" or "use". Add one, or import the file as search areas.`,
      );
    }
    editRules(() => ({ zones }), activeId);
    showPoints(cornersOf(zones));
    return { message: `Read ${plural(zones.length, 'zone')}.`, notices };
  });
}
