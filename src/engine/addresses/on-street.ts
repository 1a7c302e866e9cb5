import { firstNotBefore } from '../bisection';
import { doorAt, houseAt, metresBetween, writeAddress } from './doors';
import { type HouseNumber, suffixKey } from './house-numbers';
import type { Addresses, Located } from './types';

/** A number is interpolated between two that are at most this far apart, in numbers and on the ground. */
const WIDEST_GAP = { numbers: 100, metres: 150 };
/** Beyond this, a street of the same name is another street. */
const OTHER_DISTRICT_METRES = 1000;

/** Fewer known numbers say too little about a street's range. */
const LEAST_TO_RULE_OUT = 5;

const orderOf = (number: number): number => (number % 2) * 2 ** 30 + number;

/** The doors on the same side of the street whose numbers are within `span` of this one. */
function doorsAround(addresses: Addresses, street: number, number: number, span = 0): number[] {
  const end = addresses.firstDoor[street + 1];
  const order = (door: number): number => orderOf(addresses.number[door]);
  let door = firstNotBefore(
    addresses.firstDoor[street],
    end,
    (at) => order(at) < orderOf(number) - span,
  );
  const doors: number[] = [];
  while (door < end && order(door) <= orderOf(number) + span) doors.push(door++);
  return doors;
}

export function located(addresses: Addresses, street: number, door: number): Located {
  const [name] = addresses.streets[street];
  const address = writeAddress(addresses, name, houseAt(addresses, door));
  return { ...doorAt(addresses, door), address, street: name };
}

/** Every door with this number, whatever its suffix. */
export const namesakes = (addresses: Addresses, street: number, number: number): Located[] =>
  doorsAround(addresses, street, number).map((door) => located(addresses, street, door));

/** One position in each part of town that has the number's neighbours, and none of `known`. */
function interpolate(
  addresses: Addresses,
  street: number,
  number: number,
  known: Located[],
): Located[] {
  const [name] = addresses.streets[street];
  const isNew = (found: Located[], at: { x: number; y: number }): boolean =>
    found.every((other) => metresBetween(other, at) > OTHER_DISTRICT_METRES);
  const doors = doorsAround(addresses, street, number, WIDEST_GAP.numbers)
    .map((door) => ({ ...doorAt(addresses, door), number: addresses.number[door] }))
    .filter((door) => isNew(known, door));
  let below = doors.filter((door) => door.number < number).reverse();
  let above = doors.filter((door) => door.number > number);
  const found: Located[] = [];
  while (below.length > 0) {
    // Only the very next numbers will do: a pair from further out could skip a bend or a park.
    const [low] = below;
    const high = above.find((door) => metresBetween(low, door) <= OTHER_DISTRICT_METRES);
    [below, above] = [below, above].map((side) =>
      side.filter((door) => metresBetween(low, door) > OTHER_DISTRICT_METRES),
    );
    if (!high || high.number - low.number > WIDEST_GAP.numbers) continue;
    if (metresBetween(low, high) > WIDEST_GAP.metres) continue;
    const share = (number - low.number) / (high.number - low.number);
    found.push({
      x: low.x + share * (high.x - low.x),
      y: low.y + share * (high.y - low.y),
      address: writeAddress(addresses, name, String(number)),
      street: name,
      between: [low.number, high.number],
    });
  }
  return found;
}

/** Everywhere that a number is on streets of one name: as mapped, or else between its neighbours. */
export function findOnStreet(addresses: Addresses, street: number, house: HouseNumber): Located[] {
  const key = suffixKey(house.suffix);
  const known = doorsAround(addresses, street, house.number)
    .filter((door) => suffixKey(addresses.suffixes[addresses.suffix[door]]) === key)
    .map((door) => located(addresses, street, door));
  return key ? known : [...known, ...interpolate(addresses, street, house.number, known)];
}

/** Whether a number lies between the lowest and the highest that a street is known to have. */
export function isInRange(addresses: Addresses, street: number, number: number): boolean {
  const numbers = addresses.number.subarray(...addresses.firstDoor.subarray(street, street + 2));
  return numbers.some((other) => other <= number) && numbers.some((other) => other >= number);
}

/** Whether a street's known numbers leave room for this one. */
export function couldHave(addresses: Addresses, street: number, number: number): boolean {
  if (street < 0) return true;
  const numbers = addresses.number.subarray(...addresses.firstDoor.subarray(street, street + 2));
  const isMapped = numbers.length >= LEAST_TO_RULE_OUT;
  const slack = WIDEST_GAP.numbers;
  const hasLower = numbers.some((other) => other <= number + slack);
  return !isMapped || (hasLower && numbers.some((other) => other >= number - slack));
}
