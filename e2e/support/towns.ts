import type { BrowserContext } from '@playwright/test';
import { addPlaces, buildCity } from '../../src/engine/city/build';
import { encodeCity } from '../../src/engine/city/format';
import type { City } from '../../src/engine/city/types';
import { parseScenario } from '../../src/engine/scenario/scenario';

/** About 110 m. */
const BLOCK_DEGREES = 0.001;

/** Street n runs east and Avenue n runs north, both counted from 1 in the south-west. */
function gridRoads(side: number) {
  const nodes = Array.from({ length: side * side }, (_, node) => [
    node % side,
    Math.floor(node / side),
  ]);
  const segments = nodes.flatMap(([column, row], node) => [
    ...(column + 1 < side ? [[node, node + 1, row]] : []),
    ...(row + 1 < side ? [[node, node + side, side + column]] : []),
  ]);
  const named = (word: string) =>
    Array.from({ length: side }, (_, index) => ({
      name: `${word} ${index + 1}`,
      kind: 'residential' as const,
    }));
  return {
    geographic: true,
    unit: 'metres' as const,
    x: Float64Array.from(nodes, ([column]) => column * BLOCK_DEGREES),
    y: Float64Array.from(nodes, ([, row]) => row * BLOCK_DEGREES),
    from: Int32Array.from(segments, ([from]) => from),
    to: Int32Array.from(segments, ([, to]) => to),
    way: Int32Array.from(segments, ([, , way]) => way),
    ways: [...named('Street'), ...named('Avenue')],
  };
}

const corner = (avenue: number, street: number) => ({
  x: (avenue - 1) * BLOCK_DEGREES,
  y: (street - 1) * BLOCK_DEGREES,
});

const PLACES = [
  { id: 'school', name: 'École du Parc', category: 'School', at: corner(3, 3) },
  { id: 'cinema-1', name: 'Odeon', category: 'Cinema', at: corner(9, 8) },
  { id: 'cinema-2', name: 'Rialto', category: 'Cinema', at: corner(10, 8) },
  { id: 'cinema-3', name: 'Roxy', category: 'Cinema', at: corner(9, 10) },
  { id: 'rival', name: 'Burger Barn', category: 'Fast food', at: corner(2, 10) },
  { id: 'hostile', name: '<img src=x onerror=alert(1)>', category: 'Kiosk', at: corner(6, 2) },
];

/** On a grid the best site for equal pulls is their median, so these are known without solving. */
export const AT_SCHOOL = /(Street 3 at Avenue 3|Avenue 3 at Street 3)$/;
export const AT_CINEMAS = /(Street 8 at Avenue 9|Avenue 9 at Street 8)$/;

/** A small town that draws quickly. Its example has the school as its one positive place. */
export function gridTown(name: string, side = 12): City {
  const example = parseScenario({ version: 1, name: 'By the school', positive: ['school'] });
  const meta = {
    id: name.toLowerCase(),
    name,
    credits: ['Made up for tests'],
    examples: [example],
  };
  return addPlaces(buildCity({ meta, roads: gridRoads(side) }).city, PLACES).city;
}

/** Serves these in place of the bundled cities. */
export async function serveTowns(
  context: BrowserContext,
  towns = [gridTown('Gridton')],
): Promise<void> {
  const cities = towns.map(({ meta: { id, name } }) => ({ id, name, file: `${id}.city` }));
  await context.route('**/cities/index.json', (route) =>
    route.fulfill({ json: { version: 1, cities } }),
  );
  for (const town of towns) {
    const body = Buffer.from(encodeCity(town));
    await context.route(`**/cities/${town.meta.id}.city`, (route) => route.fulfill({ body }));
  }
}
