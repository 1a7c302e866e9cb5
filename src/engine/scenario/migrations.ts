import { isStored, type Migration, type Stored } from '../migrations';

/** Version 1 ignored these as unknown, so in a scenario of that version they still mean nothing. */
export const FIELDS_OF_VERSION_2 =
  `trade categories learned tagInfluence mine residents goal half size elsewhere stores pinned
  population travel traffic shopfronts amongShops`.split(/\s+/);

export const FIELDS_OF_VERSION_3 =
  `usualSize visitors spacing discountClusters namesakes shoppingStreets rivalGap sizeEffect formats
  format segment jobs spend salesPeriod rentPeriod fit changes newRivals close`.split(/\s+/);

/** Of an entry in `mine` or `negative`. */
export const STORE_FIELDS_OF_VERSION_3 = ['size', 'format', 'sales', 'months', 'keep'];

const without = (stored: Stored, fields: string[]): Stored =>
  Object.fromEntries(Object.entries(stored).filter(([field]) => !fields.includes(field)));

const withoutLater = (stored: Stored, fields: string[]): Stored => ({
  ...without(stored, fields),
  ...(isStored(stored.rules) && { rules: without(stored.rules, fields) }),
});

/** The influence stays, for the other goals read it. */
function sized(list: unknown, isSize: boolean): unknown {
  if (!Array.isArray(list)) return list;
  return list.map((tag) => {
    if (!isStored(tag)) return tag;
    const hasSize = isSize && tag.influence !== undefined;
    return { ...without(tag, STORE_FIELDS_OF_VERSION_3), ...(hasSize && { size: tag.influence }) };
  });
}

/** In version 2, a store's influence doubled as its size, and `size` was that of all the others. */
function separateSizes({ size = 1, ...second }: Stored): Stored {
  const stores = {
    mine: sized(second.mine, true),
    negative: sized(second.negative, second.goal === 'market'),
  };
  const hasSizes = Object.values(stores)
    .flat()
    .some((tag) => isStored(tag) && 'size' in tag);
  // A size that nobody set is left out, so that it follows the sizes that the user gives later.
  return { ...second, ...stores, ...((hasSizes || size !== 1) && { usualSize: size }) };
}

/** From version 1 on. A new version adds a step here, and a fixture to test/fixtures. */
export const SCENARIO_MIGRATIONS: Migration[] = [
  (first) => withoutLater(first, FIELDS_OF_VERSION_2),
  (second) => separateSizes(withoutLater(second, FIELDS_OF_VERSION_3)),
];
