// A map spells a chain in several ways, and only some of its stores carry the brand.
import { nameKey } from '../categories/clusters';
import { wordsOf } from '../text/fold';
import type { IndexedCity } from '../lookups/indexed-city';
import type { Resolved } from '../tags/resolve';
import type { Tagged } from '../tags/tagged';

const MOST_WORDS = 12;
/** A word in the names of so many different stores, such as "Farmacia", is the trade's and no chain's. */
const COMMON = { names: 5, share: 0.2 };

/** Every run of a name's words, joined: "Supermercado Ta - Ta" has "tata". */
function runsOf(name: string): string[] {
  const words = wordsOf(name).slice(0, MOST_WORDS);
  return words.flatMap((_, start) =>
    words.slice(start).map((__, length) => words.slice(start, start + length + 1).join('')),
  );
}

/** The trade's stores that the user has not tagged, and that bear the brand or the name of one of ours. */
export function findNamesakes(city: IndexedCity, { trade }: Resolved, tagged: Tagged): number[] {
  if (!trade || tagged.mine.length === 0) return [];
  const stores = city.placesOf(trade).map((index) => {
    const { name, brand = '' } = city.places[index];
    return { index, name, runs: new Set([name, brand].flatMap(runsOf)) };
  });
  const isCommon = (key: string): boolean => {
    const names = new Set(stores.filter(({ runs }) => runs.has(key)).map(({ name }) => name));
    return names.size >= Math.max(COMMON.names, COMMON.share * stores.length);
  };
  const keys = new Set(
    tagged.mine.map(({ place: { name, brand, category } }) => {
      if (brand) return nameKey({ name: brand, category });
      const key = nameKey({ name, category: category || trade });
      return isCommon(key) ? '' : key;
    }),
  );
  keys.delete('');
  const decided = new Set([...tagged.index, ...tagged.mine.map(({ index }) => index)]);
  return stores
    .filter(({ index, runs }) => !decided.has(index) && [...keys].some((key) => runs.has(key)))
    .map(({ index }) => index);
}
