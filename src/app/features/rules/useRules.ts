import { useCallback } from 'react';
import type { Line } from '../../../engine/questions/types';
import type { Rules } from '../../../engine/scenario/scenario';
import { useCity } from '../../shared/city/useCity';
import { formatSetting, marksStreets } from '../../shared/scenario/describeRules';
import { useAboutRules } from '../../shared/solver/queries';
import { useSettings } from '../../shared/state/settings';
import { editScenario, useScenarioField } from '../../shared/state/workspace';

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
  return useAboutRules('allowedLines', marksStreets(useScenarioField('rules'))) ?? null;
}

export const useBarredSegments = (): Uint8Array | undefined =>
  useAboutRules('barredSegments', true);
