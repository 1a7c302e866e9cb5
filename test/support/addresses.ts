import { AddressMatcher } from '../../src/engine/addresses/match';
import { STEPS_PER_DEGREE } from '../../src/engine/addresses/types';
import { buildCity } from '../../src/engine/city/build';
import type { City } from '../../src/engine/city/types';
import { METRES_PER_DEGREE } from '../../src/engine/network/geometry';
import type { Point } from '../../src/engine/network/types';
import { LineNetwork } from '../../src/importers/geometry/line-network';
import { AddressCollector } from '../../src/importers/osm/address-collector';
import { nameLocated } from '../../src/words/addresses';

/** A point on the equator's grid, in metres east and north. */
export const metres = (east: number, north: number): Point => ({
  x: east / METRES_PER_DEGREE,
  y: north / METRES_PER_DEGREE,
});

export interface NumberedStreet {
  road: string;
  /** As its addresses spell it. */
  street?: string;
  /** Each house number, with how many metres east it stands. */
  houses: [string, number][];
}

/** Each road is a name and its points in metres east and north, and each door a street, a number and a point. */
export function townOfLines(
  roads: [string | null, ...number[]][],
  doors: [string, string, number, number][],
  labels: City['background']['labels'] = [],
): City {
  const lines = new LineNetwork();
  const collector = new AddressCollector();
  for (const [name, ...path] of roads) {
    const degrees = path.map((value) => value / METRES_PER_DEGREE);
    lines.addLine(degrees, { name, kind: 'residential' });
  }
  for (const [street, house, east, north] of doors)
    collector.add({ 'addr:street': street, 'addr:housenumber': house }, metres(east, north));
  return buildCity({
    meta: { id: 'numberton', name: 'Numberton', credits: [], examples: [] },
    roads: { geographic: true, unit: 'metres', ...lines.finish() },
    addresses: collector.finish(),
    background: { shapes: [], labels },
  }).city;
}

/** Streets of 4 km that run east, 100 m apart, from one unnamed road. Doors are 10 m north of them. */
export const numberedTown = (
  streets: NumberedStreet[],
  labels: City['background']['labels'] = [],
): City =>
  townOfLines(
    streets.flatMap(({ road }, row): [string | null, ...number[]][] => [
      [road, 0, 100 * row, 4000, 100 * row],
      [null, 0, 100 * row, 0, 100 * (row + 1)],
    ]),
    streets.flatMap(({ road, street = road, houses }, row) =>
      houses.map(([house, east]): [string, string, number, number] => [
        street,
        house,
        east,
        100 * row + 10,
      ]),
    ),
    labels,
  );

/** Moves a town's doors, which is what tells its customs. */
export function movedTo(city: City, to: Point): City {
  const addresses = city.addresses!;
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    addresses[axis].map((steps) => steps + to[axis] * STEPS_PER_DEGREE),
  );
  return { ...city, addresses: { ...addresses, x, y } };
}

/** Gives a function that says what an address is taken for, or why it is not. */
export function outcomeIn(city: City): (text: string) => string {
  const matcher = new AddressMatcher(city);
  return (text) => {
    const match = matcher.match(text);
    if (match.status === 'ambiguous') return `ambiguous ${match.doubt}`;
    if (match.status === 'not-found') return match.reason;
    return match.unchecked ? `in ${match.unchecked}?` : nameLocated(match.at);
  };
}

/** A street with these numbers, 40 m apart. */
export const numbered = (road: string, ...houses: (string | number)[]): NumberedStreet => ({
  road,
  houses: houses.map((house, at) => [String(house), 100 + 40 * at]),
});
