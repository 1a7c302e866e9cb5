// Weeds out the readings that fit a street of the map, and take something else for its house number.
import type { Lookup } from './lookup';
import { isPostcode } from './name-bounds';
import { isWithin, type Option } from './options';
import type { Parse } from './parse';
import { isDigits } from './tokens';

type Numbered = Option & { parse: Required<Parse> };

/** "14 Rose and Crown Lane" is not on Rose Street. */
const isCutShort = ({ written }: Lookup, { parse, typed }: Numbered, sound: Option[]): boolean =>
  !typed.english &&
  written.joiners.some(
    ({ start, end, kind }) =>
      kind === 'conjunction' &&
      start === parse.street[1] &&
      !sound.some((other) => other.parse.street[0] === end),
  );

/** In "Yí & Av. 18 de Julio", the 18 is the cross street's. */
const isInCrossStreet = ({ written }: Lookup, { parse }: Numbered, sound: Option[]): boolean =>
  sound.some(
    ({ parse: { street } }) =>
      street[0] > parse.street[0] &&
      street[0] <= parse.number[0] &&
      street[1] > parse.number[1] &&
      written.joiners.some(({ end }) => end === street[0]),
  );

/** "35002 Las Palmas" is no door, though streets are named for the town. */
function isPostcodeAndTown(lookup: Lookup, { parse, typed }: Numbered): boolean {
  const { tokens } = lookup.written;
  const [at] = parse.number;
  if (at === 0 || at > parse.street[0] || !isPostcode(tokens[at]) || typed.types.length > 0)
    return false;
  const isTown = lookup.localities.leads(tokens.slice(...parse.street));
  return isTown || !lookup.town.addresses?.numberFirst;
}

/** These lose to an earlier number: "Mayor, 14, 3" is not on Calle 14, nor "208, Main St, #4" at 4. */
function isWeak({ written: { tokens } }: Lookup, { parse: { street, number } }: Numbered): boolean {
  const isBare = tokens.slice(...street).every(({ text }) => isDigits(text) || text.length === 1);
  return isBare || (number[0] > street[0] && tokens[number[0] - 1].text === '#');
}

/** Of the `sound` readings, those that name a door. */
export function doorReadings(lookup: Lookup, sound: Option[]): Option[] {
  const doors = sound
    .filter((option): option is Numbered => option.parse.number !== undefined)
    .filter(
      (option) =>
        !sound.some((other) => isWithin(option, other)) &&
        !isCutShort(lookup, option, sound) &&
        !isInCrossStreet(lookup, option, sound) &&
        !isPostcodeAndTown(lookup, option),
    );
  const first = Math.min(...doors.map(({ parse }) => parse.number[0]));
  return doors.filter((option) => option.parse.number[0] === first || !isWeak(lookup, option));
}
