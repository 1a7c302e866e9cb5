import { isStored, type Migration, type Stored } from '../migrations';

/** Version 1 ignored these as unknown, so in a scenario of that version they still mean nothing. */
export const FIELDS_OF_VERSION_2 =
  `trade categories learned tagInfluence mine residents goal half size elsewhere stores pinned
  population travel traffic shopfronts amongShops`.split(/\s+/);

const without = (stored: Stored, fields: string[]): Stored =>
  Object.fromEntries(Object.entries(stored).filter(([field]) => !fields.includes(field)));

/** From version 1 on. A new version adds a step here, and a fixture to test/fixtures. */
export const SCENARIO_MIGRATIONS: Migration[] = [
  (first) => ({
    ...without(first, FIELDS_OF_VERSION_2),
    ...(isStored(first.rules) && { rules: without(first.rules, FIELDS_OF_VERSION_2) }),
  }),
];
