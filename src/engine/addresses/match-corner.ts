import { ACROSS_SQUARE_METRES, cornersOf, FARTHEST_CROSS_METRES, nearestApproach } from './corners';
import { SAME_BUILDING_METRES } from './doors';
import type { Joiner } from './joiners';
import type { Lookup } from './lookup';
import { FARTHEST_FROM_MIDDLE } from './match-street';
import { bestOf, isWithin, MOST_CANDIDATES, namesOf, notFound } from './options';
import type { Option, Result } from './options';
import { FIT, lacksOnlyCompass, readName } from './street-names';
import type { Located } from './types';
import type { Span } from './written';

/** The streets that may be meant on the two sides of a joiner. */
export interface Crossing {
  joiner: Joiner;
  streets: Option[];
  crosses: Option[];
}

/** "14th St" is no address, but which half of it meets 5th Avenue is plain. */
export const mayCross = ({ fit, typed, street }: Option): boolean =>
  fit < FIT.alike || (fit === FIT.alike && lacksOnlyCompass(typed, readName(street.name)));

export function crossingsIn({ written }: Lookup, options: Option[]): Crossing[] {
  return written.joiners.map((joiner) => ({
    joiner,
    streets: options.filter(({ parse }) => parse.whole[1] === joiner.start),
    crosses: options.filter(({ parse }) => !parse.number && parse.street[0] === joiner.end),
  }));
}

export const hasBoth = ({ streets, crosses }: Crossing): boolean =>
  streets.length > 0 && crosses.length > 0;

type Pair = [Option, Option];

export const pairsOf = ({ streets, crosses }: Crossing): Pair[] =>
  streets.flatMap((street) => crosses.map((cross): Pair => [street, cross]));

const spanOf = ([street, cross]: Pair): Span => [street.parse.whole[0], cross.parse.whole[1]];

/** "Colonia entre Yí y Yaguarón" is halfway between two corners. */
function middleOfBlock(lookup: Lookup, [street]: Pair, at: Located, ends: Option[]): Located {
  const shapes = lookup.shapes();
  const corners = ends.flatMap((end) => cornersOf(shapes, street.street, end.street));
  const { point: other, metres } = shapes.nearest(corners, at);
  if (metres > 2 * FARTHEST_FROM_MIDDLE) return { ...at, within: FARTHEST_FROM_MIDDLE };
  const halfway = { x: (at.x + other.x) / 2, y: (at.y + other.y) / 2 };
  const { point } = shapes.nearest(shapes.points(street.street), halfway);
  return { ...at, ...point, within: metres / 2 };
}

/** A name that is given in full means no other street, even if another would make a corner. */
function meant(options: Option[]): Option[] {
  const full = options.filter(({ fit, typed }) => fit === FIT.whole && typed.types.length > 0);
  return full.length > 0
    ? [...bestOf(options), ...options.filter(({ fit }) => fit === FIT.alike)]
    : options;
}

/** Finds where two streets meet. Of several that fit a name, the ones that do meet are meant. */
export function matchCorner(lookup: Lookup, crossing: Crossing, all: Crossing[]): Result {
  const shapes = lookup.shapes();
  const { joiner, streets, crosses } = crossing;
  const longest = crosses.filter((cross) => !crosses.some((other) => isWithin(cross, other)));
  const best = { joiner, streets: bestOf(streets), crosses: bestOf(longest) };
  const pairOf = new Map<Located, Pair>();
  const placed = (pairs: Pair[], place: typeof cornersOf): Located[] =>
    pairs.flatMap((pair) => {
      const found = place(shapes, pair[0].street, pair[1].street);
      for (const at of found) pairOf.set(at, pair);
      return found;
    });
  const meeting = placed(
    pairsOf({ joiner, streets: meant(streets), crosses: meant(longest) }),
    cornersOf,
  );
  const near = meeting.length > 0 ? [] : placed(pairsOf(best), nearestApproach);
  // The app's own "A at B" names the nearest other street, which need not meet it.
  const isAt = /^(at|near)$/.test(lookup.written.tokens[joiner.start].text);
  const farthest = isAt ? FARTHEST_CROSS_METRES : ACROSS_SQUARE_METRES;
  const usable = [...meeting, ...near.filter(({ within }) => within! <= farthest)];
  const names = [best.streets[0].street.name, best.crosses[0].street.name];
  if (usable.length === 0)
    return { ...notFound('streets-apart', names, near), span: spanOf(pairsOf(best)[0]) };

  const tierOf = (at: Located): number => pairOf.get(at)!.reduce((sum, { tier }) => sum + tier, 0);
  const least = Math.min(...usable.map(tierOf));
  // East and West 14th Street meet 5th Avenue at one corner.
  const corners = shapes
    .groups(
      usable.filter((at) => tierOf(at) === least),
      SAME_BUILDING_METRES / 2,
    )
    .map(([first]) => first);
  const span = spanOf(pairOf.get(corners[0])!);
  const found = lookup.narrow(corners, span);
  if (found.length === 0) return { ...notFound('other-town', names, corners), span };
  if (found.length > 1) {
    const candidates = found.slice(0, MOST_CANDIDATES);
    const onStreets = namesOf(found.flatMap((at) => pairOf.get(at)!));
    return { status: 'ambiguous', doubt: 'corner', candidates, streets: onStreets, span };
  }
  let [at] = found;
  if (joiner.kind === 'between') {
    const ends = all.find((next) => next.joiner.start === span[1])?.crosses ?? [];
    at = middleOfBlock(lookup, pairOf.get(found[0])!, at, ends);
  }
  const shortened = pairOf.get(found[0])!.some(({ fit }) => fit >= FIT.shortened);
  return { status: at.within ? 'interpolated' : 'found', at, shortened, span };
}

/** Lets the corner in "18 de Julio 1234 esq. Yí" check the door, choose among doors, or stand in. */
export function withCorner(lookup: Lookup, door: Result, crossing: Crossing): Result {
  const shapes = lookup.shapes();
  const metresFrom = (at: Located): number =>
    Math.min(
      ...crossing.crosses.map(
        ({ street }) =>
          shapes.nearest([...shapes.points(street), ...shapes.doors(street)], at).metres,
      ),
    );
  const span: Span = [
    door.span![0],
    Math.max(...crossing.crosses.map(({ parse }) => parse.whole[1])),
  ];
  if ('at' in door && metresFrom(door.at) <= FARTHEST_CROSS_METRES + SAME_BUILDING_METRES)
    return { ...door, span };
  if (door.status === 'ambiguous') {
    const near = door.candidates.filter((at) => metresFrom(at) <= SAME_BUILDING_METRES);
    if (near.length !== 1) return door;
    return {
      status: near[0].between ? 'interpolated' : 'found',
      at: near[0],
      shortened: false,
      span,
    };
  }
  const corner = matchCorner(lookup, crossing, crossingsIn(lookup, []));
  if (!('at' in corner)) return door;
  // The door is near the corner, but the map cannot say how near.
  if (!('at' in door))
    return {
      ...corner,
      status: 'interpolated',
      at: { within: ACROSS_SQUARE_METRES, ...corner.at },
    };
  const candidates = [door.at, corner.at];
  return {
    status: 'ambiguous',
    doubt: 'door-or-corner',
    candidates,
    streets: [door.at.street],
    span,
  };
}
