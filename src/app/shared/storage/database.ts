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

/** What a connection gives once the browser has cut it, as WebKit does to a tab in the background. */
const CONNECTION_LOST = ['UnknownError', 'InvalidStateError', 'AbortError'];
/** In milliseconds, before each further try. The browser may still be starting its storage again. */
const PAUSES = [0, 500];

/** Runs one transaction, and again on a new connection if the old one was lost. It must be safe to repeat. */
export async function withDatabase<Result>(
  work: (database: IDBPDatabase<Schema>) => Promise<Result>,
): Promise<Result> {
  for (let tries = 0; ; tries++) {
    const used = openDatabase();
    try {
      return await work(await used);
    } catch (error) {
      if (!CONNECTION_LOST.includes((error as Error | null)?.name ?? '')) throw error;
      // Other work may have opened a new one already.
      if (opening === used) opening = null;
      void used.then((database) => database.close()).catch(() => {});
      if (tries === PAUSES.length) throw error;
      await new Promise((resume) => setTimeout(resume, PAUSES[tries]));
    }
  }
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
      return 'This browser’s storage is damaged.';
    case 'UnknownError':
      return 'This browser’s storage does not answer.';
    default:
      return 'This browser blocks storage.';
  }
}
