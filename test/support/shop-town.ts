import { seededRandom } from '../../src/engine/random';
import { cityOf, gridRoads } from './roads';

/**
 * A simulated town of 3 km by 3 km with a known rule. Each pharmacy is next to a clinic, and the
 * other kinds are anywhere.
 */
export function shopTown({ pharmacies = 40, roads = gridRoads(31) } = {}) {
  const random = seededRandom(7);
  const anywhere = () => ({ x: 3000 * random(), y: 100 * Math.floor(31 * random()) });
  const places = {};
  const add = (category, count, where = anywhere) => {
    for (let at = 0; at < count; at++) places[`${category} ${at}`] = { category, ...where(at) };
  };
  add('Clinic', 60);
  add('Pharmacy', pharmacies, (at) => ({
    x: places[`Clinic ${at}`].x + 20,
    y: places[`Clinic ${at}`].y,
  }));
  for (const category of ['Car repair', 'Bakery', 'Supermarket', 'School']) add(category, 60);
  return cityOf(roads, places);
}
