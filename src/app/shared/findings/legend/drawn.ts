import type { Units } from '../../../../words/formatters';
import { formatDistance } from '../../ui/format';
import type { Findings } from '../findings';
import { describeRange } from '../gapWords';
import type { Drawn } from './keys';

/** What `FindingsLayers` draws of these findings. */
export function drawnOf(findings: Findings, units: Units): Drawn {
  const { scenario, solution, effects, entries, gaps, tintRange, searched } = findings;
  const distance = (gap: number): string => formatDistance(gap, searched.network.unit, units);
  return {
    scenario,
    solution,
    effects,
    entries: entries.filter(({ spot }) => spot),
    faded: gaps.length > 0 ? describeRange(tintRange, solution.gapOfNothing, distance) : undefined,
    residents: findings.residents !== undefined,
    allowed: findings.allowed !== null,
  };
}
