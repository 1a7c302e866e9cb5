import { oncePer, memoised } from '../lazy';
import type { Lookup } from './lookup';
import { MOST_CANDIDATES, namesOf, notFound, type Option, type Result } from './options';
import type { Street } from './street-index';
import { FIT } from './street-names';
import type { StreetShapes } from './street-shapes';
import type { Located } from './types';

/** A street's middle stands for all of it if no part is farther away than this. */
export const FARTHEST_FROM_MIDDLE = 500;
/** A street runs on across a square or a park. Beyond this, it is another of the same name. */
const WIDEST_BREAK_METRES = 300;

/** So few doors without a road are misplaced, and are no street of their own. */
const MOST_STRAY_DOORS = 2;

/** The middle of each separate street of one name. Its doors may run on where its road is not mapped. */
function middlesOf(shapes: StreetShapes, street: Street): Located[] {
  const [{ name }, road] = [street, new Set(shapes.points(street))];
  return shapes.groups([...road, ...shapes.doors(street)], WIDEST_BREAK_METRES).flatMap((group) => {
    const onRoad = group.filter((point) => road.has(point));
    if (road.size > 0 && onRoad.length === 0 && group.length <= MOST_STRAY_DOORS) return [];
    const { x, y, radius } = shapes.middle(group, onRoad.length > 0 ? onRoad : group);
    return { x, y, kind: 'street', address: name, street: name, within: Math.max(radius, 1) };
  });
}

const middlesIn = oncePer((shapes: StreetShapes) =>
  memoised((street: Street) => middlesOf(shapes, street)),
);

/** Whether it has a type, or words such as "s/n" beside it. */
export const isPlainlyStreet = ({ typed, parse }: Option): boolean =>
  typed.types.length > 0 || parse.whole.join() !== parse.street.join();

const isShort = ({ within }: Located): boolean => within! <= FARTHEST_FROM_MIDDLE;

/** Places a street without a number at its middle, if it is short enough for that to mean something. */
export function matchStreet(lookup: Lookup, rivals: Option[]): Result {
  const shapes = lookup.shapes();
  const [{ parse, fit }] = rivals;
  const span = parse.whole;
  const middles = rivals
    .filter(({ street }, at) => !rivals.slice(0, at).some((o) => shapes.isSame(o.street, street)))
    .flatMap(({ street }) => middlesIn(shapes)(street));
  // A long street may run through a district that its middle is far from, so it is never ruled out.
  const [short, long] = [middles.filter(isShort), middles.filter((at) => !isShort(at))];
  const found = [...lookup.narrow(short, span), ...long];
  const streets = found.length > 0 ? [...new Set(found.map((at) => at.street))] : namesOf(rivals);
  const candidates = found.filter(isShort).slice(0, MOST_CANDIDATES);

  // A bare "Triana" may be a district, a town or a shop.
  const words = lookup.written.tokens.slice(...parse.street);
  const isStreet =
    isPlainlyStreet(rivals[0]) || (fit === FIT.whole && !lookup.localities.leads(words));
  if (!isStreet) return { ...notFound('no-number', streets, candidates), span };
  if (found.length === 0) return { ...notFound('other-town', streets, short), span };
  if (candidates.length === 0 || (long.length > 0 && streets.length === 1))
    return { ...notFound('long-street', streets), span };
  if (found.length > 1) {
    const doubt = streets.length > 1 ? 'street' : 'district';
    return { status: 'ambiguous', doubt, candidates, streets, span };
  }
  return { status: 'interpolated', at: found[0], shortened: fit === FIT.shortened, span };
}
