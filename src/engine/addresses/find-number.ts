import { type Customs, customsIn } from './customs';
import { houseAt, metresBetween, SAME_BUILDING_METRES } from './doors';
import { type Reading, readingsOf } from './flats';
import type { HouseNumber } from './house-numbers';
import { findOnStreet, located } from './on-street';
import type { Parse } from './parse';
import type { Addresses, Located } from './types';
import type { Written } from './written';

/** One house that an address may mean, and wherever the street has it. */
export interface House {
  number: number;
  found: Located[];
}

/** One door for each building among those of a street whose number is written so. */
function doorsWritten(addresses: Addresses, street: number, pattern: RegExp): Located[] {
  const found: Located[] = [];
  for (let door = addresses.firstDoor[street]; door < addresses.firstDoor[street + 1]; door++) {
    if (addresses.suffix[door] === 0 || !pattern.test(houseAt(addresses, door))) continue;
    const at = located(addresses, street, door);
    if (found.every((other) => metresBetween(other, at) > SAME_BUILDING_METRES)) found.push(at);
  }
  return found;
}

/** How the map writes a house whose number it has only beside another, as in "4/208" or "12-H". */
function longerForm(customs: Customs, { number, suffix }: HouseNumber): RegExp | null {
  const second = /^\/(\d+)$/.exec(suffix)?.[1];
  if (customs.twoNumbers && second) return new RegExp(`^${second}/${number}$`);
  if (suffix) return null;
  if (customs.twoNumbers) return new RegExp(`^${number}/\\d|/${number}$`);
  if (customs.region === 'australasia') return new RegExp(`/${number}$`);
  if (customs.region === 'scotland') return new RegExp(`^${number}/\\d`);
  return customs.floorsAreDoors ? new RegExp(`^${number}-(\\d|H|hs)$`, 'i') : null;
}

/** The houses that a parse may mean on a street. A number that the map has as written is that door. */
export function findNumber(
  addresses: Addresses,
  street: number,
  written: Written,
  parse: Required<Parse>,
): House[] {
  const tokens = written.tokens.slice(...parse.number);
  const number = Number(tokens[0].text);
  if (street < 0) return [{ number, found: [] }];
  const customs = customsIn(addresses)(street);
  const find = (house: HouseNumber): Located[] => {
    const found = findOnStreet(addresses, street, house);
    const form = found.every(({ between }) => between) && longerForm(customs, house);
    const doors = form ? doorsWritten(addresses, street, form) : [];
    // The first of two Czech numbers says when a house was built, and not where it stands.
    return doors.length > 0 || (form && customs.twoNumbers) ? doors : found;
  };
  const suffix = written.text.slice(tokens[0].end, tokens.at(-1)!.end);
  const asWritten = find({ number, suffix });
  if (asWritten.length > 0 || !suffix) return [{ number, found: asWritten }];

  const hasSlashes = (house: number): boolean =>
    doorsWritten(addresses, street, new RegExp(`^${house}\\s*/\\s*\\d`)).length > 0;
  const houseOf = (reading: Reading): House => ({
    number: reading[0].number,
    found: reading.map(find).find((found) => found.length > 0) ?? [],
  });
  return readingsOf(written, parse, customs, hasSlashes).map(houseOf);
}
