import type { UseQueryResult } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { Review, Shifts } from '../../../engine/chain/types';
import { goalOf } from '../../../engine/goals';
import type { Scenario } from '../../../engine/scenario/scenario';
import { chosenAmong } from '../../../engine/solution/solution';
import type { Effects } from '../findings/effects';
import { useAnswer, useSolution } from '../solver/queries';
import { useScenario } from '../state/workspace';
import { useEffects, useSite } from '../view/useSite';

/** Today's stores. Naming the scenario keeps it from being asked again for each better set. */
export function useReview(wanted = true): UseQueryResult<Review | null> {
  const scenario = useScenario();
  return useAnswer('review', wanted && goalOf(scenario).usesPull ? [] : null, scenario);
}

/** Who gains and loses by the closures that the search chose, and by its new stores. */
export function useClosingShifts(): UseQueryResult<Shifts | null> {
  const solution = useSolution().data;
  const rank = useSite()?.rank;
  const wanted = solution?.closing && goalOf(solution).usesPull;
  return useAnswer(
    'shifts',
    wanted ? [chosenAmong(solution, rank).map(({ position }) => position)] : null,
  );
}

/** Beside closures, a store's loss to the new ones is only a part of its change, so the whole is shown instead. */
export function useEffectsToShow(): Effects | undefined {
  const effects = useEffects();
  return useMemo(
    () =>
      effects && effects.scenario.close > 0 && goalOf(effects).usesPull
        ? { ...effects, outcome: { ...effects.outcome, losses: [] } }
        : effects,
    [effects],
  );
}

/** Whether the results speak of sales at all. */
export const speaksOfSales = (scenario: Scenario): boolean =>
  goalOf(scenario).usesPull &&
  (scenario.spend !== undefined || scenario.mine.some(({ sales }) => sales !== undefined));

/** Whether editing the model's settings would give up a forecast, or has. */
export const isFitted = (scenario: Scenario): boolean =>
  goalOf(scenario).usesPull &&
  Boolean(scenario.fit?.earned) &&
  scenario.spend === scenario.fit?.digest.spend;
