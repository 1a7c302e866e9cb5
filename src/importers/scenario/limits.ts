import { asArray, asObject } from '../input/json-stream';
import { LIMITS } from '../input/limits';
import { ScenarioError, type ScenarioLimit } from './messages';

function countCorners(rules: unknown): number {
  return ['searchAreas', 'keepOut', 'zones']
    .flatMap((kind) => asArray(asObject(rules)[kind]))
    .flatMap((area) => asArray(asObject(area).polygons).flatMap(asArray))
    .reduce((count: number, ring) => count + asArray(ring).length, 0);
}

/**
 * Refuses a file that would give a scenario more than it may hold. The scenario need not have been
 * checked yet, so that a huge one is refused before any work is spent on it.
 */
export function checkScenarioLimits(file: string, scenario: unknown): void {
  const rules = asObject(scenario).rules;
  const counts: Record<ScenarioLimit, number> = {
    premises: asArray(asObject(scenario).shortlist).length,
    distanceRules: asArray(asObject(rules).distances).length,
    corners: countCorners(rules),
  };
  for (const [of, count] of Object.entries(counts) as [ScenarioLimit, number][]) {
    if (count > LIMITS[of])
      throw new ScenarioError({ code: 'scenario-over-limit', file, of, count, most: LIMITS[of] });
  }
}
