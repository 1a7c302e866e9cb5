import { isSameTown } from '../../engine/city/same-town';
import type { City } from '../../engine/city/types';
import type { Scenario } from '../../engine/scenario/scenario';
import { ScenarioError } from './messages';

/** Refuses a scenario unless it was made for this city, or for another map of the same town. */
export function checkTown(file: string, scenario: Scenario, city: City): void {
  const same = isSameTown(scenario, city);
  if (same) return;
  const [madeFor, about] = [scenario.city?.name, { file, city: city.meta.name }];
  if (same === false) throw new ScenarioError({ code: 'scenario-elsewhere', ...about, madeFor });
  throw new ScenarioError({ code: 'scenario-town-unclear', ...about, madeFor: madeFor! });
}
