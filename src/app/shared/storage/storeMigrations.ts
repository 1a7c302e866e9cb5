import type { IDBPDatabase, IDBPTransaction, StoreNames } from 'idb';
import type { Schema } from './schema';

type Upgrade = IDBPTransaction<Schema, StoreNames<Schema>[], 'versionchange'>;

/**
 * Step n makes version n + 1, from an empty browser on. All run in one transaction, so a step that
 * fails loses nothing. Scenarios and city files have their own chains, which run as they are read.
 */
export const STORE_MIGRATIONS: ((database: IDBPDatabase<Schema>, upgrade: Upgrade) => unknown)[] = [
  (database) => {
    database.createObjectStore('scenarios', { keyPath: 'id' }).createIndex('cityId', 'cityId');
    database.createObjectStore('cities', { keyPath: 'id' });
    database.createObjectStore('cityFiles');
  },
];
