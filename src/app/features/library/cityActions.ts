import type { City } from '../../../engine/city/types';
import type { CityEntry } from '../../shared/city/catalogue';
import { readCityFile } from '../../shared/city/cityFile';
import { inWorker } from '../../shared/importing/buildWorker';
import { importFile } from '../../shared/importing/importFile';
import { loadCause } from '../../shared/importing/wording';
import { navigate } from '../../shared/state/route';
import { dismissErrors, toast } from '../../shared/ui/toast';
import { downloadCityFile, keepCity, storeCity } from './keepCity';

/** Runs an action, and tells the user if it fails. */
export async function attempt<Result>(
  what: string,
  action: () => Promise<Result>,
): Promise<Result | null> {
  dismissErrors();
  try {
    return await action();
  } catch (error) {
    toast(`Could not ${what}. ${await loadCause(error)}`, { tone: 'error' });
    return null;
  }
}

/** Checks a .city file, keeps it and opens it. Null if the user backed out. */
async function takeIn(file: File): Promise<City | null> {
  const city = await keepCity(await inWorker((api) => api.checkCityFile(file)));
  if (city && location.hash.startsWith('#/import')) navigate('/');
  return city;
}

export const openCityFile = (file: File): Promise<City | null> =>
  attempt(`open ${file.name}`, () => takeIn(file));

export const pickAndOpenCityFile = (): Promise<void> =>
  importFile(async (file) => {
    const city = await takeIn(file).catch(async (cause: unknown) => {
      throw new Error(`Could not open ${file.name}. ${await loadCause(cause)}`, { cause });
    });
    return { message: city ? `Opened ${city.meta.name}.` : 'Nothing was changed.' };
  });

export const saveCityAsFile = (entry: CityEntry): Promise<unknown> =>
  attempt(`save ${entry.name}`, async () =>
    downloadCityFile({ name: entry.name, bytes: await readCityFile(entry) }),
  );

/** The name is also inside the city's file, so that it travels with it. */
export const renameCity = (entry: CityEntry, name: string): Promise<unknown> =>
  attempt(`rename ${entry.name}`, async () => {
    const bytes = await readCityFile(entry);
    await storeCity(await inWorker((api) => api.relabelCityFile(bytes, { id: entry.id, name })));
  });
