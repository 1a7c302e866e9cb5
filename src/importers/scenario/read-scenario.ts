import { InputError } from '../../engine/errors';
import { isStored } from '../../engine/migrations';
import { parseScenario, type Scenario, SCENARIO_VERSION } from '../../engine/scenario/scenario';
import { type InputFile, readJson, type ReadOptions } from '../input';
import { checkScenarioLimits } from './limits';
import { ScenarioError } from './messages';
import { readSettings } from './settings';

/** Without a usable version, it is the latest, and the schema then says what is wrong with it. */
function statedVersion(given: unknown): number {
  const entries = isStored(given) ? Object.entries(given) : [];
  const version = Number(entries.find(([key]) => key.trim().toLowerCase() === 'version')?.[1]);
  return Number.isInteger(version) && version >= 1 ? version : SCENARIO_VERSION;
}

/** A scenario file. People write these by hand, so it is checked more strictly than a stored one. */
export async function readScenario(file: InputFile, options?: ReadOptions): Promise<Scenario> {
  const given = await readJson(file, options);
  const version = statedVersion(given);
  // A newer release has settings that are unknown here, but the cause to name is its version.
  const settings =
    version > SCENARIO_VERSION ? { version } : readSettings(file.name, given, version);
  checkScenarioLimits(file.name, settings);
  try {
    return parseScenario(settings);
  } catch (error) {
    throw error instanceof InputError
      ? new ScenarioError({ code: 'scenario-invalid', file: file.name, cause: error.fault })
      : error;
  }
}
