import { useCallback } from 'react';
import { emptyScenario, type Rules } from '../../../engine/scenario/scenario';
import type { Line } from '../../../engine/plan/types';
import { useCity } from '../../shared/city/useCity';
import { formatSetting, hasRules, marksStreets } from '../../shared/scenario/describeRules';
import { useAnswer } from '../../shared/solver/queries';
import { oncePer } from '../../shared/state/identity';
import { useSettings } from '../../shared/state/settings';
import { editScenario } from '../../shared/state/workspace';

export function editRules(change: (rules: Rules) => Partial<Rules>, id?: string): void {
  editScenario(({ rules }) => ({ rules: { ...rules, ...change(rules) } }), { id });
}

/** Formats a distance that the user set, in their units. */
export function useSetting(): (distance: number) => string {
  const { unit } = useCity().network;
  const units = useSettings((settings) => settings.units);
  return useCallback((distance) => formatSetting(distance, unit, units), [unit, units]);
}

/** The allowed streets depend on the rules alone, so other edits must not fetch and draw them again. */
const rulesAlone = oncePer((rules: Rules) => ({ ...emptyScenario(), rules }));

export function useAllowedLines(rules: Rules): Line[] | null {
  return useAnswer('allowedLines', marksStreets(rules) ? [] : null, rulesAlone(rules)).data ?? null;
}

export function useBarredSegments(rules: Rules): Uint8Array | undefined {
  return useAnswer('barredSegments', hasRules(rules) ? [] : null, rulesAlone(rules)).data;
}
