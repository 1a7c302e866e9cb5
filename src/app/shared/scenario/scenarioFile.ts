import type { City } from '../../../engine/city/types';
import { referenceTo } from '../../../engine/scenario/defaults';
import type { Scenario } from '../../../engine/scenario/scenario';
import { creditsOf } from '../city/credits';
import { download } from '../ui/download';
import { fileName } from './names';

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

export function exportScenario(scenario: Scenario, city: City): void {
  const file = new Blob([writeScenario(scenario, city)], { type: 'application/json' });
  download(fileName(scenario, '.scenario.json'), file);
}
