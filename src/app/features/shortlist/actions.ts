import { create } from 'zustand';
import type { Located } from '../../../engine/addresses/types';
import type { City } from '../../../engine/city/types';
import type { Scenario } from '../../../engine/scenario/scenario';
import { LIMITS } from '../../../importers/input/limits';
import { checkScenarioLimits } from '../../../importers/scenario/limits';
import { extentOf } from '../../../importers/tables/positions/extent';
import { markInterpolated, nameLocated } from '../../../words/addresses';
import { entranceIn } from '../../shared/addresses/addresses';
import { importData } from '../../shared/importing/importFile';
import { editScenario, getScenario, newId, useWorkspace } from '../../shared/state/workspace';
import { formatCount } from '../../shared/ui/format';
import { toast } from '../../shared/ui/toast';
import { revealPoint, showPoints } from '../../shared/view/planView';
import { type MapTool, setTool } from '../../shared/view/tool';

type Premises = Scenario['shortlist'][number];

/** The premises that the user chose, and those under the pointer, in the list, chart or map. */
export const useAttention = create<{ chosen: string | null; pointed: string | null }>(() => ({
  chosen: null,
  pointed: null,
}));

export const pointAt = (pointed: string | null): void => useAttention.setState({ pointed });

export function editPremises(id: string, fields: Partial<Premises>, gesture?: string): void {
  editScenario(
    ({ shortlist }) => ({
      shortlist: shortlist.map((other) => (other.id === id ? { ...other, ...fields } : other)),
    }),
    { gesture: gesture && `${gesture} ${id}` },
  );
}

export function removePremises(id: string): void {
  editScenario(({ shortlist }) => ({ shortlist: shortlist.filter((other) => other.id !== id) }));
  useAttention.setState({ chosen: null, pointed: null });
}

function addPremises(premises: Premises): void {
  const { shortlist } = getScenario();
  if (shortlist.length >= LIMITS.premises) {
    toast(`A shortlist holds at most ${LIMITS.premises} premises. Remove some first.`);
    return;
  }
  editScenario({ shortlist: [...shortlist, premises] });
  useAttention.setState({ chosen: premises.id });
}

export const PIN_TOOL: MapTool = {
  id: 'pin-premises',
  hint: 'Choose where the vacant premises are.',
  onPick({ x, y }) {
    setTool(null);
    addPremises({ id: `premises-${newId()}`, name: '', x, y });
  },
};

export function addByAddress(city: City, at: Located): void {
  const premises = { id: `premises-${newId()}`, name: nameLocated(at), ...entranceIn(city, at) };
  const { name, x, y } = premises;
  const same = getScenario().shortlist.find(
    (other) => other.name === name && other.x === x && other.y === y,
  );
  if (same) useAttention.setState({ chosen: same.id });
  else addPremises(premises);
  revealPoint(premises);
}

/** Premises that are there already, by name and position, take the file's rent. */
export function mergeShortlists(kept: Premises[], read: Premises[]): Premises[] {
  const merged = [...kept];
  for (const premises of read) {
    const { name, x, y } = premises;
    const same = kept.findIndex(
      (other, at) => merged[at] === other && other.name === name && other.x === x && other.y === y,
    );
    if (same >= 0) merged[same] = { ...premises, id: kept[same].id };
    else if (merged.some(({ id }) => id === premises.id)) merged.push({ ...premises, id: newId() });
    else merged.push(premises);
  }
  return merged;
}

export function importShortlist(city: City): Promise<void> {
  const { network, addresses, meta, background } = city;
  const town = { network, addresses, meta, background: { labels: background.labels } };
  const { activeId } = useWorkspace.getState();
  return importData(
    (api, file, options) =>
      api.readShortlist(file, extentOf(city), { ...options, town, skipBadRows: true }),
    ({ shortlist: rows }, file) => {
      const read = rows.map(({ interpolated, ...row }) =>
        interpolated ? { ...row, name: markInterpolated(row.name) } : row,
      );
      // Merging compares every pair, so a file that is too long by itself is refused first.
      checkScenarioLimits(file.name, { shortlist: read });
      const shortlist = mergeShortlists(getScenario().shortlist, read);
      checkScenarioLimits(file.name, { shortlist });
      editScenario({ shortlist }, { id: activeId });
      const [west, south, east, north] = network.box;
      showPoints(
        shortlist.filter(({ x, y }) => x >= west && x <= east && y >= south && y <= north),
      );
      return { message: `Read ${formatCount(read.length)} premises.` };
    },
  );
}
