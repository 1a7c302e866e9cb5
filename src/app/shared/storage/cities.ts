import { storageProblem, withDatabase } from './database';
import { askForLastingStorage } from './lasting';
import type { CityRecord } from './schema';

/** Cities that storage refused. They stay usable until the tab closes. */
const held = new Map<string, { record: CityRecord; file: Uint8Array }>();

addEventListener('beforeunload', (event) => {
  if (held.size > 0) event.preventDefault();
});

export async function listOwnCities(): Promise<CityRecord[]> {
  const stored = await withDatabase((database) => database.getAll('cities')).catch(() => []);
  return [
    ...stored.filter(({ id }) => !held.has(id)),
    ...[...held.values()].map(({ record }) => record),
  ];
}

export async function readOwnCity(id: string): Promise<Uint8Array | undefined> {
  return held.get(id)?.file ?? withDatabase((database) => database.get('cityFiles', id));
}

/** Writes all of a city or none of it. Returns null, or why it could not be stored. */
export async function writeOwnCity(
  id: string,
  name: string,
  file: Uint8Array,
): Promise<string | null> {
  const record = { id, name, bytes: file.byteLength, savedAt: Date.now() };
  try {
    await withDatabase((database) => {
      const transaction = database.transaction(['cities', 'cityFiles'], 'readwrite');
      const write = async (): Promise<void> => {
        await transaction.objectStore('cityFiles').put(file, id);
        await transaction.objectStore('cities').put(record);
      };
      return Promise.all([write(), transaction.done]);
    });
    held.delete(id);
    // A city is much work, and a browser that refused before may agree by now.
    void askForLastingStorage();
    return null;
  } catch (error) {
    held.set(id, { record, file });
    return storageProblem(error);
  }
}

/** Its scenarios stay, and come back if the city's file is opened again. */
export async function deleteOwnCity(id: string): Promise<void> {
  const wasHeld = held.delete(id);
  try {
    await withDatabase((database) => {
      const transaction = database.transaction(['cities', 'cityFiles'], 'readwrite');
      return Promise.all([
        transaction.objectStore('cities').delete(id),
        transaction.objectStore('cityFiles').delete(id),
        transaction.done,
      ]);
    });
  } catch (error) {
    if (!wasHeld) throw new Error(storageProblem(error), { cause: error });
  }
}
