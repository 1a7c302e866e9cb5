// Decides whether an address is a door, a corner or a street alone.
import { doorReadings } from './door-readings';
import type { Joiner } from './joiners';
import type { Lookup } from './lookup';
import { crossingsIn, hasBoth, matchCorner, mayCross, withCorner } from './match-corner';
import { doorsLike, matchDoor } from './match-door';
import { isPlainlyStreet, matchStreet } from './match-street';
import { streetAmongWords, withNearest } from './offers';
import { bestOf, isWithin, lengthOf, namesOf, notFound, optionsFor } from './options';
import type { Option, Result } from './options';
import { partStart } from './name-bounds';
import type { Parse } from './parse';
import type { StreetIndex } from './street-index';
import { FIT, nameFrom } from './street-names';
import { isDigits, tokensOf } from './tokens';

/** What the app and the command call a site on a road without a name. */
const UNNAMED = /^\s*(an )?unnamed (street|road)/i;

/** Whether a street stands alone. In "Calle Real 9, Telde" it does not, even if one is called Telde. */
function standsAlone({ written }: Lookup, { parse, typed }: Option): boolean {
  const { tokens, units, joiners } = written;
  const [from, to] = parse.whole;
  if (parse.number || joiners.some(({ start, end }) => start === to || end === from)) return false;
  if (to > parse.street[1]) return true;
  const hasNumber = tokens.some(
    (token, at) =>
      (at < from || at >= to) &&
      isDigits(token.text) &&
      !units.has(token) &&
      !token.ordinal &&
      // Further on, such a number is a postcode.
      (token.text.length < 4 || (token.text.length === 4 && at <= to)),
  );
  const before = tokens.slice(partStart(tokens, from - 1), from);
  const followsStreet = from > 0 && nameFrom(before).types.length > 0;
  return (
    !hasNumber && !followsStreet && (from === 0 || typed.types.length > 0 || from < parse.street[0])
  );
}

export function resolve(
  lookup: Lookup,
  index: StreetIndex,
  parses: Parse[],
  suggests: boolean,
): Result {
  const { written, town } = lookup;
  if (UNNAMED.test(written.text)) return notFound('unnamed-street');
  const options = optionsFor(written, parses, (name) => index.find(name));
  const sound = options.filter(({ fit }) => fit < FIT.alike);
  const crossing = options.filter(mayCross);

  const doors = bestOf(doorReadings(lookup, sound));
  if (doors.length > 0) {
    const door = town.addresses
      ? matchDoor(lookup, town.addresses, doors)
      : { ...notFound('no-house-numbers', namesOf(doors)), span: doors[0].parse.whole };
    if (door.status === 'not-found' && door.reason === 'unknown-number') {
      const likeliest = options.toSorted((a, b) => lengthOf(b) - lengthOf(a) || a.fit - b.fit);
      door.candidates = notFound(door.reason, [], doorsLike(lookup, likeliest)).candidates;
    }
    const crosses = crossing.filter(({ parse }) => !parse.number);
    const corner = crossingsIn(lookup, [...doors, ...crosses]).find(
      (each) => hasBoth(each) && each.streets.every(({ parse }) => parse.number),
    );
    return corner ? withCorner(lookup, door, corner) : door;
  }

  const alone = sound.filter((option) => standsAlone(lookup, option));
  const whole = alone.filter((option) => !alone.some((other) => isWithin(option, other)));
  // Of "Pocitos, around Rivera", the first is a district.
  const first = whole.find(isPlainlyStreet) ?? whole[0];
  const streets = bestOf(whole.filter(({ parse }) => parse.street[0] === first.parse.street[0]));
  const crossings = crossingsIn(
    lookup,
    crossing.filter(({ parse }) => !parse.number),
  );
  // "León y Castillo" is one street, though there may be a León and a Castillo too.
  const isInName = ({ start, end, kind }: Joiner): boolean =>
    kind !== 'sign' &&
    sound.some(
      ({
        street,
        parse: {
          street: [from, to],
        },
      }) =>
        from < start &&
        end < to &&
        tokensOf(street.name).some(({ text }) => text === written.tokens[start].text),
    );
  const corners = crossings
    .filter((each) => hasBoth(each) && !isInName(each.joiner))
    .map((each) => matchCorner(lookup, each, crossings));
  if (corners.length > 0) return corners.find(({ status }) => status !== 'not-found') ?? corners[0];
  if (streets.length > 0) return matchStreet(lookup, streets);

  // Before "y" or "and", a known street may be only the start of an unknown name.
  const known = crossings.flatMap(({ joiner, streets: before, crosses }) =>
    [...before, ...crosses].filter(
      ({ typed, fit }) =>
        joiner.start > 0 && fit < FIT.alike && (joiner.kind !== 'conjunction' || typed.english),
    ),
  );
  const offers = suggests ? withNearest(lookup, index, parses, options) : undefined;
  if (known.length > 0)
    return { ...notFound('unknown-cross-street', namesOf(bestOf(known)).slice(0, 1)), ...offers };
  // "Calle León y Casstillo" holds Calle León, but is nearer to another name.
  const held = streetAmongWords(lookup, index);
  const [nearest = ''] = offers?.nearest ?? [];
  const isHeld = held && tokensOf(held.streets[0]).length >= tokensOf(nearest).length;
  return isHeld ? held : { ...notFound('unknown-street'), ...offers };
}
