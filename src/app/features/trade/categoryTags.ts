import { useMemo } from 'react';
import { folded } from '../../../engine/scenario/zones';
import { withCategory } from '../../../engine/trades/advice';
import { categoriesOf } from '../../shared/city/categories';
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
  return useMemo(() => {
    const counts = new Map<string, number>();
    for (const { name, ids } of categoriesOf(city))
      counts.set(folded(name), (counts.get(folded(name)) ?? 0) + ids.length);
    return categories.map((tag) => ({ ...tag, count: counts.get(folded(tag.category)) ?? 0 }));
  }, [city, categories]);
}

/** Undefined takes the tag off. */
export function setCategory(
  category: string,
  influence: number | undefined,
  gesture?: string,
): void {
  editScenario((scenario) => withCategory(scenario, category, influence), { gesture });
}
