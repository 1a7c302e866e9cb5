import type { Command } from 'commander';
import { settleRetired } from '../engine/city/retired';
import type { City } from '../engine/city/types';
import { goalOf } from '../engine/goals';
import type { Scenario } from '../engine/scenario/scenario';
import { withGoal } from '../engine/trades/goals';
import { readScenario } from '../importers/scenario/read-scenario';
import { checkTown } from '../importers/scenario/town';
import { COMMAND_FORMATTER } from '../words/formatters';
import { say } from '../words/say';
import { openFile } from './files';
import { openCity } from './open-city';

export interface Opened {
  city: City;
  scenario: Scenario;
  warnings: string[];
}

export const takingScenario = (command: Command): Command =>
  command
    .argument('<city>', 'a .city file, or a bundled city such as montevideo')
    .argument('<scenario>', 'a scenario file')
    .option('--encoding <name>', "the scenario file's, such as windows-1250 (default: UTF-8)");

function cityWarnings({ meta }: City, { city }: Scenario): string[] {
  if (!city || city.id === meta.id) return [];
  return [`The scenario was made on another map of ${city.name}, so its sites may differ here.`];
}

export async function openScenario(
  cityName: string,
  scenarioName: string,
  encoding?: string,
): Promise<Opened> {
  const city = await openCity(cityName);
  const written = await readScenario(await openFile(scenarioName), { encoding });
  checkTown(scenarioName, written, city);
  const { scenario = written, notices = [] } = settleRetired(city, written) ?? {};
  const retired = notices.map((notice) => say(notice, COMMAND_FORMATTER));
  return { city, scenario, warnings: [...cityWarnings(city, scenario), ...retired] };
}

/** A store has customers only where stores pull, so any other goal gives way, as it does in the app. */
export function withCustomers(opened: Opened): Opened {
  const { city, scenario, warnings } = opened;
  if (goalOf(scenario).usesPull) return opened;
  const market = withGoal(scenario, 'market', city);
  const warning = `A store has customers only under the goal "market", so that is used in place of "${scenario.goal}", with its usual settings.`;
  return { city, scenario: market, warnings: [...warnings, warning] };
}
