import { createContext, use, useCallback } from 'react';
import type { City } from '../../../engine/city/types';
import { type Travel, unitIn } from '../../../engine/modes';
import { useSettings } from '../state/settings';
import { useScenarioField } from '../state/workspace';
import { formatDistance } from '../ui/format';

export const CityContext = createContext<City | null>(null);

/** The open city. Only for components inside `CityGate`, or another `CityContext`. */
export function useCity(): City {
  const city = use(CityContext);
  if (!city) throw new Error('useCity needs a CityGate above it');
  return city;
}

/** Formats a length of the open city in the user's units, or under a mode of travel as minutes. */
export function useDistanceBy(travel: Travel): (distance: number) => string {
  const unit = unitIn(useCity().network, travel);
  const units = useSettings((settings) => settings.units);
  return useCallback((distance) => formatDistance(distance, unit, units), [unit, units]);
}

/** The same for the open scenario's reach, gaps and routes. */
export const useDistance = (): ((distance: number) => string) =>
  useDistanceBy(useScenarioField('travel'));
