import { skipToken, useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';

import type { City } from '../../../engine/city/types';
import { queryClient } from '../state/queryClient';
import { useSettings } from '../state/settings';
import { messageOf } from '../state/formatter';
import { useWorkspace } from '../state/workspace';
import { openWorkspace } from '../storage/autosave';
import { deleteOwnCity, writeOwnCity } from '../storage/cities';
import { forgetIndexes } from '../storage/indexes';
import { catalogueQuery, type CityEntry } from './catalogue';
import { readCity } from './cityFile';

const NO_CITIES = 'The list of cities could not be loaded. Check your connection and try again.';

async function findCity(id: string): Promise<CityEntry | undefined> {
  return (await queryClient.fetchQuery(catalogueQuery)).find((city) => city.id === id);
}

async function loadCity(id: string, signal: AbortSignal): Promise<City> {
  const entry = await findCity(id);
  if (!entry) throw new Error('This city is no longer in this browser.');
  return (await readCity(entry, signal)).city;
}

interface OpenCity {
  entry?: CityEntry;
  /** Set once the city and its scenarios are both ready. */
  city?: City;
  problem?: string;
  retry: () => void;
}

/** The city that the user chose, in whatever state it is. */
export function useOpenCity(): OpenCity {
  const wanted = useSettings((settings) => settings.cityId);
  const catalogue = useQuery(catalogueQuery);
  const entry = catalogue.data?.find(({ id }) => id === wanted) ?? catalogue.data?.[0];
  const {
    data: city,
    error,
    refetch,
  } = useQuery({
    queryKey: ['city', entry?.id],
    queryFn: entry ? ({ signal }) => loadCity(entry.id, signal) : skipToken,
    retryOnMount: false,
  });
  const workspaceCity = useWorkspace((workspace) => workspace.cityId);
  useEffect(() => {
    if (city) void openWorkspace(city);
  }, [city]);
  return {
    entry,
    city: city?.meta.id === workspaceCity ? city : undefined,
    problem: catalogue.data?.length === 0 ? NO_CITIES : error ? messageOf(error) : undefined,
    retry: () => void (entry ? refetch() : catalogue.refetch()),
  };
}

/** Switches city. The page shows its progress, or its failure. */
export function chooseCity(cityId: string): void {
  useSettings.setState({ cityId });
}

/** Switches city, and waits until its scenarios can be edited. Null if there is no such city here. */
export async function openCity(id: string): Promise<City | null> {
  if (!(await findCity(id))) return null;
  chooseCity(id);
  const city = await queryClient.fetchQuery({
    queryKey: ['city', id],
    queryFn: ({ signal }) => loadCity(id, signal),
  });
  await openWorkspace(city);
  return city;
}

async function reloadCity(id: string): Promise<void> {
  await queryClient.fetchQuery({ ...catalogueQuery, staleTime: 0 });
  await queryClient.resetQueries({ queryKey: ['city', id] });
}

/**
 * Keeps a city in this browser, in place of any with its id. Returns null, or why it could not be
 * stored; it can then still be opened until the tab closes.
 */
export async function saveCity(
  { id, name }: { id: string; name: string },
  file: Uint8Array,
): Promise<string | null> {
  const problem = await writeOwnCity(id, name, file);
  await reloadCity(id);
  return problem;
}

export async function deleteCity(id: string): Promise<void> {
  await deleteOwnCity(id);
  await forgetIndexes();
  await reloadCity(id);
}
