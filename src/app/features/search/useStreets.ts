import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { City } from '../../../engine/city/types';
import type { FoundStreets } from './searchStreets';

export const NO_STREETS: FoundStreets = { streets: [], corners: [], address: null };

/** The streets and addresses that the words find. The code for it loads with the first search. */
export function useStreets(
  city: City,
  words: string,
): { found: FoundStreets; isLoading: boolean; error: Error | null } {
  const { data, isLoading, error } = useQuery({
    queryKey: ['street search'],
    queryFn: () => import('./searchStreets'),
    gcTime: Infinity,
  });
  const found = useMemo(() => data?.searchStreets(city, words) ?? NO_STREETS, [data, city, words]);
  return { found, isLoading, error };
}
