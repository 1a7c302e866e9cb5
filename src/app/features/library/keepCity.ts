import type { City } from '../../../engine/city/types';
import { freeName } from '../../../engine/text/free-name';
import type { CityFile } from '../../../importers/city-files';
import { catalogueQuery, type CityEntry } from '../../shared/city/catalogue';
import { openCity, saveCity } from '../../shared/city/openCity';
import { inWorker } from '../../shared/importing/buildWorker';
import { queryClient } from '../../shared/state/queryClient';
import { newId } from '../../shared/state/workspace';
import { download } from '../../shared/ui/download';
import { toast } from '../../shared/ui/toast';
import { askAboutClash } from './ClashDialog';

export const LONGEST_NAME = 80;

/** The cities as they are now, since another tab may have changed them. */
export const currentCities = (): Promise<CityEntry[]> =>
  queryClient.fetchQuery({ ...catalogueQuery, staleTime: 0 });

export function downloadCityFile({ name, bytes }: Omit<CityFile, 'id'>): void {
  download(`${name}.city`, new Blob([bytes as Uint8Array<ArrayBuffer>]));
}

/** Stores a city in place of any with its id. Where storage refuses, the user is offered the file. */
export async function storeCity(file: CityFile): Promise<void> {
  const problem = await saveCity(file, file.bytes);
  if (!problem) return;
  toast(
    `${problem} This version of ${file.name} lasts only until the tab closes. What was stored before is untouched.`,
    {
      tone: 'error',
      lasting: true,
      action: { label: 'Save as a file', run: () => downloadCityFile(file) },
    },
  );
}

/** Stores and opens a city that may already be here. Null if the user backs out. */
export async function keepCity(file: CityFile): Promise<City | null> {
  const cities = await currentCities();
  const twin = cities.find(({ id }) => id === file.id);
  const choice = twin ? await askAboutClash(twin.name) : 'replace';
  if (!choice) return null;
  const names = cities.map(({ name }) => name);
  const label = { id: `city-${newId()}`, name: freeName(file.name, names) };
  const kept =
    choice === 'both' ? await inWorker((api) => api.relabelCityFile(file.bytes, label)) : file;
  await storeCity(kept);
  return openCity(kept.id);
}
