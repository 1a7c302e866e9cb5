import type { City } from '../../../engine/city/types';

/** What every export must say about its data. */
export function creditsOf({ meta, customers }: Pick<City, 'meta' | 'customers'>): string[] {
  return [
    ...meta.credits,
    ...(meta.dataDate ? [`Map data from ${meta.dataDate}`] : []),
    ...(customers?.simulated ? ['Customers are simulated'] : []),
  ];
}
