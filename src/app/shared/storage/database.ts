import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

const DATABASE_NAME = 'bestcorner';
const DATABASE_VERSION = 1;

export interface ScenarioRecord {
  id: string;
  cityId: string;
  /** Its place in the city's list. */
  order: number;
  /** Changes with every write, so that a tab can tell when another has written. */
  revision: string;
  /** A scenario as in a file, with its own version. */
  scenario: unknown;
}

export interface CityRecord {
  id: string;
  name: string;
  bytes: number;
  savedAt: number;
}

interface Schema extends DBSchema {
  scenarios: { key: string; value: ScenarioRecord; indexes: { cityId: string } };
  cities: { key: string; value: CityRecord };
  /** Apart from `cities`, so that listing them reads no file. */
  cityFiles: { key: string; value: Uint8Array };
}

let opening: Promise<IDBPDatabase<Schema>> | null = null;

async function connect(): Promise<IDBPDatabase<Schema>> {
  const database = await openDB<Schema>(DATABASE_NAME, DATABASE_VERSION, {
    upgrade(created) {
      created.createObjectStore('scenarios', { keyPath: 'id' }).createIndex('cityId', 'cityId');
      created.createObjectStore('cities', { keyPath: 'id' });
      created.createObjectStore('cityFiles');
    },
    // A newer release in another tab is waiting to upgrade the store.
    blocking() {
      database.close();
      opening = null;
    },
    terminated() {
      opening = null;
    },
  });
  return database;
}

export function openDatabase(): Promise<IDBPDatabase<Schema>> {
  opening ??= connect().catch((error: unknown) => {
    opening = null;
    throw error;
  });
  return opening;
}

/** Why storage failed, as a sentence. */
export function storageProblem(error: unknown): string {
  switch ((error as Error | null)?.name) {
    case 'QuotaExceededError':
      return 'This browser’s storage is full.';
    case 'VersionError':
      return 'This browser’s storage belongs to a newer Bestcorner.';
    case 'NotFoundError':
    case 'NotReadableError':
    case 'UnknownError':
      return 'This browser’s storage is damaged.';
    default:
      return 'This browser blocks storage.';
  }
}
