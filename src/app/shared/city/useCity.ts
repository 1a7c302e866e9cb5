import { createContext, use, useCallback } from 'react';
import type { City } from '../../../engine/city/types';
import { useSettings } from '../state/settings';
import { formatDistance } from '../ui/format';

export const CityContext = createContext<City | null>(null);

/** The open city. Only for components inside `CityGate`, or another `CityContext`. */
export function useCity(): City {
  const city = use(CityContext);
  if (!city) throw new Error('useCity needs a CityGate above it');
  return city;
}

/** Formats a distance of the open city in the user's units. */
export function useDistance(): (distance: number) => string {
  const { unit } = useCity().network;
  const units = useSettings((settings) => settings.units);
  return useCallback((distance) => formatDistance(distance, unit, units), [unit, units]);
}
