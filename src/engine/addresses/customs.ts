// "4/12" is number 12 in Brisbane, number 4 in Vienna and Edinburgh, and a building of its own in Astana.
import { memoised, oncePer } from '../lazy';
import { inBox } from '../network/box';
import type { Box } from '../network/types';
import { doorAt } from './doors';
import { readName } from './street-names';
import type { Addresses } from './types';
import { setOf } from './vocabulary';

/** Rough boxes will do, since they are only asked about numbers that come first. The earlier box wins. */
const REGIONS = {
  australasia: [112, -48, 180, -9],
  scotland: [-8, 55, -0.5, 61],
  canada: [-141, 41.6, -52, 84],
  britain: [-11, 49.9, 2, 55.5],
  usa: [-170, 18, -64, 72],
  southAsia: [60, -9, 110, 37],
} satisfies Record<string, Box>;

const FINNISH_TYPES = setOf('katu tie kuja polku');
const DUTCH_TYPES = setOf('straat laan plein gracht');
/** A town's custom takes this share of its streets, or of its doors, and not just a few doors. */
const LEAST = { streets: 0.25, doors: 0.05, count: 20 };

/** How house numbers are written on one street. */
export interface Customs {
  region?: keyof typeof REGIONS;
  english: boolean;
  /** Whether its type is one that comes with the number last, as in "Hauptstraße 42". */
  numberLast: boolean;
  /** "12/1" is another building than 12. */
  slashIsBuilding: boolean;
  /** So is "37-12" in Queens, and "25-30" in Bogotá. */
  hyphenIsBuilding: boolean;
  /** Czech houses have two numbers, "1234/56", and either will find them. */
  twoNumbers: boolean;
  /** A Finnish "5 B" is a stair of number 5. */
  letterIsStair: boolean;
  /** Dutch maps number each floor, "12-H" and "12-2", and may lack the plain 12. */
  floorsAreDoors: boolean;
}

function countDoors(
  { suffix, suffixes, number }: Addresses,
  [from, to]: Iterable<number>,
  test: (suffix: string, number: number) => boolean,
): { count: number; share: number } {
  let count = 0;
  for (let door = from; door < to; door++) if (test(suffixes[suffix[door]], number[door])) count++;
  return { count, share: count / (to - from) };
}

const hasSlash = (suffix: string): boolean => /^\s*\/\s*\d/.test(suffix);

/** The second number of a range is the higher one, and on the same side. */
function hasHyphen(suffix: string, number: number): boolean {
  const span = Number(/^\D?\s*[-–]\s*(\d\d+)/.exec(suffix)?.[1]) - number;
  return span <= 0 || span % 2 === 1 || span > LEAST.count;
}

/** Gives the customs of each of a town's streets. */
export const customsIn = oncePer((addresses: Addresses): ((street: number) => Customs) => {
  const { streets, firstDoor, numberFirst } = addresses;
  const names = streets.map(([name]) => readName(name));
  const isUsual = (types: Set<string>): boolean =>
    names.filter((name) => types.has(name.types[0])).length >= LEAST.streets * names.length;
  const [letterIsStair, floorsAreDoors] = [FINNISH_TYPES, DUTCH_TYPES].map(isUsual);
  const slashes = countDoors(addresses, [0, addresses.number.length], hasSlash);
  const { x, y } = doorAt(addresses, 0);
  const region = (Object.keys(REGIONS) as (keyof typeof REGIONS)[]).find((key) =>
    inBox(REGIONS[key], x, y),
  );
  return memoised((street) => {
    const { english, types } = names[street];
    const isCyrillic = /\p{sc=Cyrillic}/u.test(streets[street][0]);
    const hyphens = countDoors(addresses, firstDoor.subarray(street, street + 2), hasHyphen);
    return {
      region,
      english,
      numberLast: !english && !numberFirst && types.length > 0,
      slashIsBuilding: isCyrillic || (slashes.count >= LEAST.count && slashes.share >= LEAST.doors),
      hyphenIsBuilding: hyphens.share > 0.5,
      twoNumbers: !isCyrillic && !english && slashes.share > 0.5,
      letterIsStair: letterIsStair || FINNISH_TYPES.has(types[0]),
      floorsAreDoors: floorsAreDoors || DUTCH_TYPES.has(types[0]),
    };
  });
});
