// Where people live, guessed from streets, buildings, house numbers and land use. Places play no part:
// a guess that followed the shops would find nobody who lacks one.
import { type Addresses, STEPS_PER_DEGREE } from '../addresses/types';
import { polygonsIn } from '../city/shapes';
import type { Background, City, Residents, Shapes } from '../city/types';
import { METRES_PER_DEGREE } from '../network/geometry';
import { HomeIndex, homesAlong } from './homes';
import { areaOfPolygons } from '../network/rings';

/**
 * What is left of a street's housing inside these. Their outlines are often drawn loosely.
 * Thinning commercial land as well changed nothing against counted residents.
 */
const LAND_USE: Partial<Record<Shapes['kind'], number>> = {
  works: 0.05,
  park: 0.1,
  wood: 0.1,
  sand: 0.1,
};
/** The only shapes that the estimate reads. */
export const SHAPES_OF_HOMES = [...Object.keys(LAND_USE), 'building'];

/** In square metres. Smaller buildings are sheds, and of larger ones little is housing. */
const [SMALLEST_HOUSE, LARGEST_HOUSE] = [30, 1500];
const FARTHEST_DOOR_METRES = 200;
/** Of more, an even sample tells as much. */
const MOST_DOORS = 80_000;
/** Even the fullest map lacks some buildings, so the streets always keep a say. */
const MOST_TRUST = 0.9;
/** This only sets a total of a likely size. Nobody is shown it as a count. */
const PEOPLE_PER_METRE = 0.25;
const PEOPLE_PER_HOME_OFF_THE_GLOBE = 10;

function landUseAt(index: HomeIndex, { shapes }: Background): Float64Array {
  const housing = new Float64Array(index.homes.x.length).fill(1);
  for (const ofKind of shapes.filter(({ kind }) => kind in LAND_USE))
    for (const rings of polygonsIn(ofKind))
      for (const home of index.inside(rings))
        housing[home] = Math.min(housing[home], LAND_USE[ofKind.kind]!);
  return housing;
}

function footprintsAt(index: HomeIndex, { shapes }: Background): Float64Array {
  const footprints = new Float64Array(index.homes.x.length);
  for (const buildings of shapes.filter(({ kind }) => kind === 'building'))
    for (const rings of polygonsIn(buildings)) {
      const area = areaOfPolygons([rings]) * index.xScale * METRES_PER_DEGREE ** 2;
      if (area < SMALLEST_HOUSE) continue;
      const home = index.nearest(rings[0][0], FARTHEST_DOOR_METRES / METRES_PER_DEGREE);
      if (home !== undefined) footprints[home] += Math.min(area, LARGEST_HOUSE);
    }
  return footprints;
}

function doorsAt(index: HomeIndex, addresses: Addresses | null): Float64Array {
  const doors = new Float64Array(index.homes.x.length);
  if (!addresses) return doors;
  const { x, y } = addresses;
  const stride = Math.ceil(x.length / MOST_DOORS);
  for (let door = 0; door < x.length; door += stride) {
    const at = { x: x[door] / STEPS_PER_DEGREE, y: y[door] / STEPS_PER_DEGREE };
    const home = index.nearest(at, FARTHEST_DOOR_METRES / METRES_PER_DEGREE);
    if (home !== undefined) doors[home]++;
  }
  return doors;
}

const sumOf = (values: Float64Array): number => values.reduce((a, b) => a + b, 0);

/** Each sign counts by how much of the town has it, so a half-drawn map does not empty the other half. */
function blend(landUse: Float64Array, signs: Float64Array[]): Float64Array {
  const total = sumOf(landUse);
  const trusts = signs.map(
    (sign) => (sumOf(landUse.filter((_, home) => sign[home] > 0)) / total) ** 2,
  );
  const trusted = Math.min(MOST_TRUST, Math.max(...trusts));
  const weights = landUse.map((housing) => (1 - trusted) * housing);
  signs.forEach((sign, at) => {
    if (trusts[at] === 0) return;
    const housed = sign.map((size, home) => size * landUse[home]);
    const part = (trusted * trusts[at]) / trusts.reduce((a, b) => a + b);
    const scale = (part * total) / sumOf(housed);
    housed.forEach((size, home) => (weights[home] += scale * size));
  });
  return weights;
}

export function estimateResidents({
  network,
  background,
  addresses,
}: Pick<City, 'network' | 'background' | 'addresses'>): Residents {
  const homes = homesAlong(network);
  const { edge, offset, step } = homes;
  const each = network.unit === 'metres' ? step * PEOPLE_PER_METRE : PEOPLE_PER_HOME_OFF_THE_GLOBE;
  let weights: Float64Array = new Float64Array(edge.length).fill(1);
  if (network.geographic && edge.length > 0) {
    const index = new HomeIndex(network, homes);
    weights = blend(landUseAt(index, background), [
      footprintsAt(index, background),
      doorsAt(index, addresses),
    ]);
  }
  return { edge, offset, people: Float32Array.from(weights, (w) => w * each), estimated: true };
}

export const totalOf = ({ people }: Residents): number => people.reduce((a, b) => a + b, 0);

/** Those who were counted, or else the estimate. */
export function residentsOf(city: City): Residents & { total: number } {
  const residents = city.residents ?? estimateResidents(city);
  return { ...residents, total: totalOf(residents) };
}
