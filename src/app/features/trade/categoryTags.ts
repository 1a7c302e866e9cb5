import { useMemo } from 'react';
import { withCategory } from '../../../engine/trades/advice';
import { idsOfCategory } from '../../shared/city/categories';
import { useCity } from '../../shared/city/useCity';
import { editScenario, useScenarioField } from '../../shared/state/workspace';

export interface CategoryTag {
  category: string;
  influence: number;
  /** How many places the town has of it. */
  count: number;
}

export function useCategoryTags(): CategoryTag[] {
  const city = useCity();
  const categories = useScenarioField('categories');
  return useMemo(
    () => categories.map((tag) => ({ ...tag, count: idsOfCategory(city, tag.category).length })),
    [city, categories],
  );
}

/** Undefined takes the tag off. */
export function setCategory(
  category: string,
  influence: number | undefined,
  gesture?: string,
): void {
  editScenario((scenario) => withCategory(scenario, category, influence), { gesture });
}
