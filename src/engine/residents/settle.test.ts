import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cityOf, roadsOf } from '../../../test/support/roads';
import { pointAt } from '../network/geometry';
import { linkEdges } from '../network/graph';
import { distancesWithin } from '../network/paths';
import { seededRandom } from '../random';
import { Settler } from './settle';

/** People to the square metre. */
const EVEN = 0.01;
const SIDE = 2400;

/** The streets of a grid whose two ends both pass a test, and any further roads. */
function townOf(block, holds, roads = []) {
  const [nodes, segments, ids] = [[], [], new Map()];
  const node = (at) => ids.get(`${at}`) ?? ids.set(`${at}`, nodes.push(at) - 1).get(`${at}`);
  const link = (a, b) => holds(...a) && holds(...b) && segments.push([node(a), node(b)]);
  for (let x = 0; x <= SIDE; x += block)
    for (let y = 0; y <= SIDE; y += block) {
      if (x > 0) link([x - block, y], [x, y]);
      if (y > 0) link([x, y - block], [x, y]);
    }
  for (const [a, b] of roads) segments.push([node(a), node(b)]);
  return cityOf(roadsOf(nodes, segments));
}

const box = (west, south, east, north) => [
  [[west, east, east, west].map((x, at) => ({ x, y: at < 2 ? south : north }))],
];

const addPoints = (settler, points) =>
  settler.addPoints(points.map(({ people, ...at }) => ({ at, people })));

function eachCell(side, shift, visit) {
  for (let x = shift - 2500; x < SIDE + 1500; x += side)
    for (let y = shift - 2500; y < SIDE + 1500; y += side) visit(x, y);
}

/** Each way in which a file can tell of the same even population. */
const FILES = {
  raster: (settler, side, shift) =>
    eachCell(side, shift, (x, y) =>
      settler.addArea(box(x, y, x + side, y + side), EVEN * side ** 2, { isCell: true }),
    ),
  districts: (settler, side, shift) =>
    eachCell(3 * side, shift, (x, y) =>
      settler.addArea(box(x, y, x + 3 * side, y + 3 * side), EVEN * 9 * side ** 2),
    ),
  centres(settler, side, shift) {
    const points = [];
    eachCell(side, shift, (x, y) => points.push({ x, y, people: EVEN * side ** 2 }));
    addPoints(settler, points);
  },
  irregular(settler, side, shift) {
    const [points, random] = [[], seededRandom(shift)];
    const moved = (at) => at + 0.3 * side * random();
    eachCell(side, shift, (x, y) =>
      points.push({ x: moved(x), y: moved(y), people: EVEN * side ** 2 }),
    );
    addPoints(settler, points);
  },
};

function settle(town, add) {
  const settler = new Settler(town, 500);
  add(settler);
  return settler.finish();
}

/** By Dijkstra from every junction and from the middle of every road. */
function mostWithin({ network }, residents, metres) {
  const [graph, reach] = [linkEdges(network), metres * network.ticksPerUnit];
  const sites = [...network.edgeLength].flatMap((length, edge) =>
    [0, length >> 1, length].map((offset) => ({ edge, offset })),
  );
  return Math.max(
    ...sites.map((site) =>
      distancesWithin(graph, [site], reach, residents).reduce(
        (sum, distance, at) => (distance <= reach ? sum + residents.people[at] : sum),
        0,
      ),
    ),
  );
}

const upTo = (max, min = 0) => fc.integer({ min, max });
const shapes = fc.record({
  block: fc.constantFrom(100, 150, 200, 300),
  // Discs of streets with holes in them, and a road out of town.
  discs: fc.array(fc.tuple(upTo(SIDE), upTo(SIDE), upTo(900, 300)), { maxLength: 2 }),
  holes: fc.array(fc.tuple(upTo(SIDE, 900), upTo(SIDE, 900), upTo(600, 100)), { maxLength: 2 }),
  road: fc.tuple(upTo(-50, -1000), upTo(0, -1000)),
});

test('under an even population, no site reaches more people than a whole circle holds', () => {
  const files = fc.constantFrom(...Object.keys(FILES));
  const sides = fc.constantFrom(60, 100, 250, 500, 1000);
  fc.assert(
    fc.property(
      shapes,
      files,
      sides,
      upTo(999),
      upTo(800, 400),
      (shape, file, side, shift, reach) => {
        const isIn = (x, y) => (disc) => Math.hypot(x - disc[0], y - disc[1]) <= disc[2];
        const holds = (x, y) =>
          Math.hypot(x, y) <= 700 ||
          (shape.discs.some(isIn(x, y)) && !shape.holes.some(isIn(x, y)));
        const town = townOf(shape.block, holds, [[[0, 0], shape.road]]);
        const { residents } = settle(town, (settler) => FILES[file](settler, side, shift));
        const most = mostWithin(town, residents, reach);
        expect(most).toBeLessThanOrEqual(EVEN * Math.PI * reach ** 2);
        // The streets of the first quarter of a disc are there in every shape.
        expect(most).toBeGreaterThan(EVEN * 400 ** 2);
      },
    ),
    { numRuns: 40 },
  );
});

describe('a town of 1 km by 1 km', () => {
  const town = townOf(100, (x, y) => x <= 1000 && y <= 1000);
  const houses = Array.from({ length: 400 }, (_, at) => ({
    x: 25 + 50 * (at % 20),
    y: 20 + 50 * Math.floor(at / 20),
    people: 25,
  }));
  const peopleOf = (add) => Math.round(settle(town, add).people);

  test('has the people of its streets and of 100 m around them', () => {
    const ground = 1000 ** 2 + 4 * 1000 * 100 + Math.PI * 100 ** 2;
    for (const file of [FILES.raster, FILES.centres, FILES.irregular])
      expect(peopleOf((settler) => file(settler, 100, 50)) / (EVEN * ground)).toBeCloseTo(1, 1);
    const county = (settler) => settler.addArea(box(-9000, -9000, 9000, 9000), EVEN * 18_000 ** 2);
    expect(peopleOf(county) / (EVEN * ground)).toBeCloseTo(1, 1);
  });

  test('keeps a hamlet beyond its last street, but not the next town', () => {
    const hamlet = { x: 1300, y: 500, people: 80 };
    expect(peopleOf((settler) => addPoints(settler, [...houses, hamlet]))).toBe(10_080);
    const next = houses.map((house) => ({ ...house, x: house.x + 1100 }));
    const { people, beyondMap } = settle(town, (settler) =>
      addPoints(settler, [...houses, ...next]),
    );
    expect([people, beyondMap]).toEqual([10_000, 4000]);
  });

  test('keeps all of a district whose people can live on its streets, though most of it is hills', () => {
    const add = (people) => (settler) => {
      settler.addArea(box(0, 0, 500, 1000), 5000);
      settler.addArea(box(500, 0, 2000, 1000), people);
    };
    expect(peopleOf(add(5000))).toBe(10_000);
    // The town goes on there, as dense as it is here.
    expect(peopleOf(add(15_000))).toBe(11_000);
  });

  test('takes few people from a large neighbour that one road enters', () => {
    const add = (settler) => {
      settler.addArea(box(0, 0, 1000, 1000), 10_000);
      settler.addArea(box(1000, -2000, 5000, 2000), 1600);
    };
    // At its own density, 90 of its 1,600 live within 500 m of our streets.
    expect(peopleOf(add)).toBeLessThan(10_150);
  });

  test('keeps the people of coarse cells if those beyond them are empty', () => {
    const add = (settler) =>
      eachCell(1000, 0, (x, y) => {
        const people = x > -1000 && x < 1000 && y > -1000 && y < 1000 ? 1000 : 0;
        settler.addArea(box(x, y, x + 1000, y + 1000), people, { isCell: true });
      });
    expect(peopleOf(add)).toBe(4000);
  });

  test('takes a lone point of 60,000 people beside it for another town', () => {
    const { residents, people } = settle(town, (settler) =>
      addPoints(settler, [{ x: 1400, y: 500, people: 60_000 }]),
    );
    expect(people).toBeLessThan(20_000);
    expect(peopleOf((settler) => addPoints(settler, [{ x: 0, y: 0, people: 60_000 }]))).toBe(
      60_000,
    );
    expect(mostWithin(town, residents, 400)).toBeLessThan(5027);
  });

  test('spreads the centres of districts, and leaves a few buildings where they are', () => {
    const spots = [
      [200, 300],
      [800, 200],
      [450, 700],
      [950, 900],
    ];
    const placed = (people) =>
      settle(town, (settler) =>
        addPoints(
          settler,
          spots.map(([x, y]) => ({ x, y, people })),
        ),
      );
    const { residents } = placed(300);
    const points = [...residents.edge].map((edge, at) =>
      pointAt(town.network, { edge, offset: residents.offset[at] }),
    );
    expect(points.map(({ x, y }) => [Math.round(x), Math.round(y)])).toEqual(spots);
    expect(placed(3000)).toMatchObject({ centres: 4, people: expect.closeTo(12_000, 3) });
    // A site's circle of 100 m holds about 400 of them.
    expect(mostWithin(town, placed(3000).residents, 100)).toBeLessThan(1000);
  });
});

test('a map of main roads alone has the people of the blocks between them', () => {
  const town = townOf(800, () => true);
  const { people } = settle(town, (settler) => settler.addArea(box(0, 0, SIDE, SIDE), 16_000));
  expect(people).toBeCloseTo(16_000, 3);
});

test('houses that all stand far back from their road are in town', () => {
  const town = townOf(100, (_, y) => y === 0);
  const houses = Array.from({ length: 120 }, (_, at) => ({ x: 20 * at, y: 130, people: 3 }));
  expect(settle(town, (settler) => addPoints(settler, houses)).people).toBe(360);
});
