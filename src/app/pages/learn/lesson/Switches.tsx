import type { ReactNode } from 'react';
import { Segmented } from '../../../shared/ui/choices';
import { changeOptions, useLesson } from './store';

export const ALGORITHM_CHOICES = [
  { value: 'baseline', label: 'Baseline', method: 'Prunes nothing' },
  { value: 'ap', label: 'AP', method: 'Prunes areas' },
  { value: 'aep', label: 'AEP', method: 'Prunes areas and roads' },
] as const;

export const BOUNDS_CHOICES = [
  { value: 'paper', label: 'Paper’s bounds' },
  { value: 'tight', label: 'Tighter' },
] as const;

export const ORDER_CHOICES = [
  { value: 'depth-first', label: 'Depth-first' },
  { value: 'best-first', label: 'Best-first' },
] as const;

/** The choice of bounds and of order. */
export function Switches(): ReactNode {
  const options = useLesson((lesson) => lesson.options);
  return (
    <div className="learn-switches">
      <Segmented
        label="Bounds"
        value={options.bounds}
        options={BOUNDS_CHOICES}
        onChange={(bounds) => changeOptions({ bounds })}
      />
      <Segmented
        label="Order"
        value={options.order}
        options={ORDER_CHOICES}
        onChange={(order) => changeOptions({ order })}
      />
    </div>
  );
}
