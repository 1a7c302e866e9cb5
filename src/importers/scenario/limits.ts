import { isStored } from '../../engine/migrations';
import { LIMITS } from '../input/limits';
import { ScenarioError, type ScenarioLimit } from './messages';

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const fieldOf = (value: unknown, name: string): unknown =>
  isStored(value) ? value[name] : undefined;

function countCorners(rules: unknown): number {
  return ['searchAreas', 'keepOut', 'zones']
    .flatMap((kind) => listOf(fieldOf(rules, kind)))
    .flatMap((area) => listOf(fieldOf(area, 'polygons')).flatMap(listOf))
    .reduce((count: number, ring) => count + listOf(ring).length, 0);
}

/**
 * Refuses a file that would give a scenario more than it may hold. The scenario need not have been
 * checked yet, so that a huge one is refused before any work is spent on it.
 */
export function checkScenarioLimits(file: string, scenario: unknown): void {
  const rules = fieldOf(scenario, 'rules');
  const counts: Record<ScenarioLimit, number> = {
    premises: listOf(fieldOf(scenario, 'shortlist')).length,
    distanceRules: listOf(fieldOf(rules, 'distances')).length,
    corners: countCorners(rules),
  };
  for (const [of, count] of Object.entries(counts) as [ScenarioLimit, number][]) {
    if (count > LIMITS[of])
      throw new ScenarioError({ code: 'scenario-over-limit', file, of, count, most: LIMITS[of] });
  }
}
