import { buildCity } from '../../src/engine/city/build';
import type { City } from '../../src/engine/city/types';
import { METRES_PER_DEGREE } from '../../src/engine/network/geometry';
import type { Point } from '../../src/engine/network/types';
import { LineNetwork } from '../../src/importers/geometry/line-network';
import { AddressCollector } from '../../src/importers/osm/address-collector';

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

/** Streets of 4 km that run east, 100 m apart, from one unnamed road. Doors are 10 m north of them. */
export function numberedTown(
  streets: NumberedStreet[],
  labels: City['background']['labels'] = [],
): City {
  const lines = new LineNetwork();
  const doors = new AddressCollector();
  const path = (...points: Point[]): number[] => points.flatMap(({ x, y }) => [x, y]);
  streets.forEach(({ road, street = road, houses }, row) => {
    const start = metres(0, 100 * row);
    lines.addLine(path(start, metres(4000, 100 * row)), { name: road, kind: 'residential' });
    lines.addLine(path(start, metres(0, 100 * (row + 1))), { name: null, kind: 'residential' });
    for (const [house, east] of houses)
      doors.add({ 'addr:street': street, 'addr:housenumber': house }, metres(east, 100 * row + 10));
  });
  return buildCity({
    meta: { id: 'numberton', name: 'Numberton', credits: [], examples: [] },
    roads: { geographic: true, unit: 'metres', ...lines.finish() },
    addresses: doors.finish(),
    background: { shapes: [], labels },
  }).city;
}

/** A street with these numbers, 40 m apart. */
export const numbered = (road: string, ...houses: (string | number)[]): NumberedStreet => ({
  road,
  houses: houses.map((house, at) => [String(house), 100 + 40 * at]),
});
