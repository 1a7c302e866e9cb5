import { useCallback } from 'react';
import type { Rules } from '../../../engine/scenario/scenario';
import type { Line } from '../../../engine/plan/types';
import { useCity } from '../../shared/city/useCity';
import { formatSetting, hasRules, marksStreets } from '../../shared/scenario/describeRules';
import { useAnswer } from '../../shared/solver/queries';
import { useSettings } from '../../shared/state/settings';
import { editScenario, getScenario, useWorkspace } from '../../shared/state/workspace';
import { rulesAlone } from './rulesAlone';

export function editRules(change: (rules: Rules) => Partial<Rules>, id?: string): void {
  editScenario(({ rules }) => ({ rules: { ...rules, ...change(rules) } }), { id });
}

/** Formats a distance that the user set, in their units. */
export function useSetting(): (distance: number) => string {
  const { unit } = useCity().network;
  const units = useSettings((settings) => settings.units);
  return useCallback((distance) => formatSetting(distance, unit, units), [unit, units]);
}

export function useAllowedLines(): Line[] | null {
  const scenario = useWorkspace(() => rulesAlone(getScenario()));
  return useAnswer('allowedLines', marksStreets(scenario.rules) ? [] : null, scenario).data ?? null;
}

export function useBarredSegments(): Uint8Array | undefined {
  const scenario = useWorkspace(() => rulesAlone(getScenario()));
  return useAnswer('barredSegments', hasRules(scenario.rules) ? [] : null, scenario).data;
}
