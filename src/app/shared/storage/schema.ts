import type { DBSchema } from 'idb';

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

export interface Schema extends DBSchema {
  scenarios: { key: string; value: ScenarioRecord; indexes: { cityId: string } };
  cities: { key: string; value: CityRecord };
  /** Apart from `cities`, so that listing them reads no file. */
  cityFiles: { key: string; value: Uint8Array };
}
