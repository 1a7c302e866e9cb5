import { Snapper } from '../../src/engine/network/snap';
import { cityOf, gridRoads } from './roads';

/** A grid of 2 km by 2 km. `homes` are [x, y, people]. */
export function peopledTown(homes, places = {}) {
  const city = cityOf(gridRoads(21), places);
  const snapper = new Snapper(city.network);
  const joined = homes.map(([x, y]) => snapper.snap({ x, y }));
  const residents = {
    edge: Int32Array.from(joined, ({ edge }) => edge),
    offset: Int32Array.from(joined, ({ offset }) => offset),
    people: Float32Array.from(homes, ([, , people]) => people),
    estimated: false,
  };
  return { ...city, residents };
}

/** Three hamlets, of which the largest has a pharmacy. */
export const HAMLETS = peopledTown(
  [
    [200, 200, 5000],
    [1700, 200, 1000],
    [1900, 200, 2000],
    [1000, 1800, 700],
  ],
  { old: { x: 200, y: 300, category: 'Pharmacy' } },
);
