import type { Migration } from '../migrations';

/** From version 1 on. A new version adds a step here, and a fixture to test/fixtures. */
export const SCENARIO_MIGRATIONS: Migration[] = [];
