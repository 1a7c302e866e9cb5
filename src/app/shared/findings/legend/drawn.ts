import type { City } from '../../../../engine/city/types';
import type { Units } from '../../../../words/formatters';
import type { Palette } from '../../map/palette';
import { formatDistance } from '../../ui/format';
import type { Findings } from '../findings';
import { describeRange } from '../gapWords';
import { hasManyStores, withoutManyStores } from '../ManyStoresLayer';
import { changeKeys } from './changes';
import { type Drawn, type Key, keysAmong, keysOf } from './keys';
import { dot } from './signs';

/** What `FindingsLayers` draws of these findings. */
export function drawnOf(findings: Findings, units: Units): Drawn {
  const { scenario, solution, effects, entries, gaps, tintRange, searched } = findings;
  const distance = (gap: number): string => formatDistance(gap, searched.network.unit, units);
  return {
    scenario: withoutManyStores(scenario),
    solution,
    effects,
    entries: entries.filter(({ spot }) => spot),
    faded: gaps.length > 0 ? describeRange(tintRange, solution.gapOfNothing, distance) : undefined,
    residents: findings.residents !== undefined,
    allowed: findings.allowed !== null,
  };
}

/** The legend of `FindingsLayers`. `more` is what the map draws besides, or leaves out. */
export const legendOf = (
  city: City,
  palette: Palette,
  findings: Findings,
  units: Units,
  more: Partial<Drawn> = {},
): Key[] => [
  ...changeKeys(city, palette, findings),
  ...keysAmong([[hasManyStores(findings.scenario), 'Ours', dot(palette.mine)]]),
  ...keysOf(city, palette, { ...drawnOf(findings, units), ...more }),
];
