import { type IDBPDatabase, openDB } from 'idb';
import type { Schema } from './schema';
import { STORE_MIGRATIONS } from './storeMigrations';

const DATABASE_NAME = 'bestcorner';

let opening: Promise<IDBPDatabase<Schema>> | null = null;

async function connect(): Promise<IDBPDatabase<Schema>> {
  const database = await openDB<Schema>(DATABASE_NAME, STORE_MIGRATIONS.length, {
    async upgrade(old, oldVersion, _, transaction) {
      // Opening reports the failure.
      transaction.done.catch(() => {});
      try {
        for (const step of STORE_MIGRATIONS.slice(oldVersion)) await step(old, transaction);
      } catch {
        transaction.abort();
      }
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
