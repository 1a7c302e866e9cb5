import type { City } from '../../../engine/city/types';
import { listNames } from '../../../words/grammar';
import { Refusal } from '../../../words/say';
import { openCity } from '../../shared/city/openCity';
import { missingPlaces } from '../../shared/city/places';
import { importFile } from '../../shared/importing/importFile';
import { scenarioName } from '../../shared/scenario/names';
import { receiveScenario } from '../../shared/scenario/receive';
import { withCity } from '../../shared/scenario/scenarioFile';
import {
  addScenario,
  getScenario,
  removeScenario,
  undo,
  useWorkspace,
} from '../../shared/state/workspace';
import { toast } from '../../shared/ui/toast';

export function duplicateScenario(): string {
  const scenario = getScenario();
  return addScenario({ ...scenario, name: `${scenarioName(scenario)}, copy` });
}

export function deleteScenario(city: City): void {
  const scenario = getScenario();
  removeScenario(useWorkspace.getState().activeId, city);
  const { scenarios, cityId } = useWorkspace.getState();
  const restore = (): void => {
    const now = useWorkspace.getState();
    // After further edits, undoing would take back the wrong one.
    if (now.scenarios === scenarios) undo();
    else if (now.cityId === cityId) receiveScenario(scenario, 'imported');
  };
  toast(`Deleted “${scenarioName(scenario)}”.`, { action: { label: 'Undo', run: restore } });
}

/** Opens a scenario file in the city that it names, or else in the open one if that is the same town. */
export function importScenario(open: City): Promise<void> {
  return importFile(async (file) => {
    const { readScenario } = await import('../../../importers/scenario/read-scenario');
    const { checkTown } = await import('../../../importers/scenario/town');
    const { askingForEncoding } = await import('../../shared/importing/ask');
    const scenario = await askingForEncoding((encoding) => readScenario(file, { encoding }));
    if (!scenario) return null;
    const wanted = scenario.city;
    const city = (wanted && wanted.id !== open.meta.id && (await openCity(wanted.id))) || open;
    checkTown(file.name, scenario, city);
    const missing = missingPlaces(city, scenario);
    const isOtherMap = wanted && wanted.id !== city.meta.id;
    if (missing.length > 0 && wanted?.id !== city.meta.id) {
      const advice = isOtherMap
        ? `Open the file “${wanted.name}.city” first, which its author can save from Manage cities.`
        : 'Open its city first.';
      throw new Refusal(
        `${file.name} names places that are not in ${city.meta.name}: ${listNames(missing)}. ${advice}`,
      );
    }
    const warnings = isOtherMap
      ? [`It was made on another map of ${wanted.name}, so its sites may differ here.`]
      : [];
    const name = scenario.name || file.name.replace(/(\.scenario)?\.json$/i, '');
    receiveScenario(withCity({ ...scenario, name }, city), 'imported');
    return { message: `Opened “${scenarioName(getScenario())}”.`, warnings };
  });
}
