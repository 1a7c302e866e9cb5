import type { City } from '../../../engine/city/types';
import { referenceTo } from '../../../engine/scenario/defaults';
import type { Scenario } from '../../../engine/scenario/scenario';
import { FILE_HOLDS_SALES } from '../../../words/confidential';
import { creditsOf } from '../city/credits';
import { download } from '../ui/download';
import { toast } from '../ui/toast';
import { fileName } from './names';
import { holdsSales } from './sales';

/** Makes a scenario this city's. Credits are the city's too, and are written anew with each file. */
export const withCity = (scenario: Scenario, city: City): Scenario => ({
  ...scenario,
  city: referenceTo(city),
  credits: undefined,
});

/** JSON with one setting to a line, so that polygons do not fill thousands. */
export function writeScenario(scenario: Scenario, city: City): string {
  const lines = Object.entries({ ...withCity(scenario, city), credits: creditsOf(city) })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

/** A scenario file is the user's own, and keeps everything. */
export function tellOfSales(scenario: Scenario): void {
  if (holdsSales(scenario)) toast(FILE_HOLDS_SALES);
}

export function exportScenario(scenario: Scenario, city: City): void {
  const file = new Blob([writeScenario(scenario, city)], { type: 'application/json' });
  download(fileName(scenario, '.scenario.json'), file);
  tellOfSales(scenario);
}
