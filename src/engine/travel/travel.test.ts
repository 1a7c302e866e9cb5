import { describe, expect, test, vi } from 'vitest';
import { gridNode, toXml } from '../../../test/support/road-files';
import { cityOf, gridRoads, scenarioOf } from '../../../test/support/roads';
import { buildFromFiles } from '../../importers/build/build';
import { decodeCity, encodeCity } from '../city/format';
import { Planner } from '../plan/planner';
import { indexTravel } from './index-travel';

/** A step of the grid is 71.5 m to the east, and 111.2 m to the north. */
const [EAST, NORTH] = [71.47, 111.2];

/** Ways are [tags, "east,north" …], and places are "east,north" by their names. */
async function townOf(ways, places) {
  const ids = new Map();
  const idOf = (at) => ids.get(at) ?? ids.set(at, ids.size + 1).get(at);
  const lines = ways.map(([tags, path], at) => ({
    id: at + 1,
    tags,
    nodes: path.split(' ').map(idOf),
  }));
  const node = (id, at, tags) => gridNode(id, ...at.split(',').map(Number), tags);
  const nodes = [
    ...Array.from(ids, ([at, id]) => node(id, at)),
    ...Object.entries(places).map(([name, at], index) =>
      node(1000 + index, at, { shop: 'bakery', name }),
    ),
  ];
  const { city } = await buildFromFiles({
    roads: { file: new File([toXml({ nodes, ways: lines })], 'town.osm') },
  });
  return decodeCity(encodeCity(city));
}

function trip(city, travel, more = {}) {
  const planner = new Planner(city);
  const plan = planner.solve(scenarioOf({ n1000: 1 }, { travel, ...more }));
  const { places } = plan.solution;
  return plan.route('n1001', places[0].position);
}

const STREET = { highway: 'residential', name: 'Mill Lane' };
/** Two doors 2 steps apart, which the street joins in 10 to the north and 2 to the east. */
const LOOP = [STREET, '0,0 0,5 2,5 2,0'];
const DOORS = { a: '0,0', b: '2,0' };
const [ACROSS, ROUND] = [2 * EAST, 2 * EAST + 10 * NORTH];

describe('a short cut', () => {
  test.each([
    [{ highway: 'steps' }, ACROSS, ACROSS, null],
    [{ highway: 'pedestrian' }, ACROSS, ACROSS, null],
    [{ highway: 'footway', footway: 'crossing' }, ROUND, ACROSS, null],
    [{ highway: 'footway', footway: 'sidewalk', access: 'private' }, ROUND, ROUND, null],
    [{ highway: 'motorway' }, ACROSS, ROUND, 90],
    [{ highway: 'trunk', foot: 'no', maxspeed: '50 mph' }, ACROSS, ROUND, 80.5],
    [{ highway: 'primary', foot: 'use_sidepath', maxspeed: '0' }, ACROSS, ACROSS, 50],
    [{ highway: 'service', access: 'private' }, ACROSS, ROUND, null],
    [{ highway: 'residential', motor_vehicle: 'no' }, ACROSS, ACROSS, null],
    [{ highway: 'living_street' }, ACROSS, ACROSS, 10],
  ])('by %j is taken by those who may', async (tags, metres, walked, kmh) => {
    const city = await townOf([LOOP, [tags, '0,0 1,0 2,0']], DOORS);
    expect(trip(city, 'distance').distance).toBeCloseTo(metres, 0);
    expect(trip(city, 'walk').distance).toBeCloseTo(walked / 80, 2);
    expect(trip(city, 'drive').distance).toBeCloseTo(
      kmh ? (0.06 * ACROSS) / kmh : (0.06 * ROUND) / 25,
      2,
    );
  });

  test('across a square is walked straight, unless a corner is in the way', async () => {
    const square = { highway: 'pedestrian', area: 'yes' };
    const open = await townOf([LOOP, [square, '0,0 0,-3 2,-3 2,0 1,2 0,0']], DOORS);
    expect(trip(open, 'walk').distance).toBeCloseTo(ACROSS / 80, 2);
    const bent = await townOf([LOOP, [square, '0,0 0,-3 2,-3 2,0 1,-2 0,0']], DOORS);
    expect(trip(bent, 'walk').distance).toBeCloseTo((2 * Math.hypot(EAST, 2 * NORTH)) / 80, 2);
  });

  test('by a path that only pavements lead to is walked', async () => {
    const pavement = { highway: 'footway', footway: 'sidewalk' };
    const city = await townOf(
      [
        LOOP,
        [pavement, '0,0 0.9,0'],
        [{ highway: 'path' }, '0.9,0 1,0'],
        [pavement, '1,0 2,0'],
        [pavement, '1,0 1,-1 1,-2'],
      ],
      DOORS,
    );
    expect(trip(city, 'walk').distance).toBeCloseTo(ACROSS / 80, 2);
    expect(city.footways.from).toHaveLength(3);
  });
});

test('a door in a pedestrian zone is reached by the nearest road and a walk, which traffic does not slow', async () => {
  const city = await townOf([LOOP, [{ highway: 'pedestrian', name: 'Arcade' }, '0,0 2,0']], {
    a: '0,2',
    b: '0.5,0',
  });
  const [drive, walk] = [(0.06 * 2 * NORTH) / 25, EAST / 2 / 80];
  const route = trip(city, 'drive', { traffic: 2 });
  expect([route.distance, route.walked]).toEqual([
    expect.closeTo(2 * drive + walk, 2),
    expect.closeTo(walk, 2),
  ]);
  expect(route.stages.map(({ walked }) => walked)).toEqual([true, false]);
  expect(
    new Planner(city).solve(scenarioOf({ n1001: 1 }, { travel: 'drive' })).solution.sites[0].street,
  ).toBe('Arcade');
});

test('a site on foot is on the street, and not on its pavement', async () => {
  const city = await townOf([LOOP, [{ highway: 'footway', footway: 'crossing' }, '0,0 1,0 2,0']], {
    ...DOORS,
    c: '0,5',
  });
  const { sites } = new Planner(city).solve(
    scenarioOf({ n1000: 1, n1001: 1, n1002: -0.1 }, { travel: 'walk', top: 3, separation: 10 }),
  ).solution;
  expect(sites.map(({ street }) => street)).toEqual(Array(3).fill('Mill Lane'));
});

test.each(['score', 'cover', 'market'])(
  'under %s, a place that no walk reaches is left out by name',
  async (goal) => {
    const city = await townOf([LOOP, [{ highway: 'motorway' }, '2,0 9,0'], [STREET, '9,0 9,4']], {
      ...DOORS,
      Services: '9,2',
    });
    const asked = {
      travel: 'walk',
      goal,
      half: 2,
      reach: goal === 'cover' ? 5 : undefined,
      residents: 1,
    };
    const { score, notices } = new Planner(city).solve(
      scenarioOf({ n1000: 1, n1001: 1, n1002: 1 }, asked),
    ).solution;
    expect(Math.abs(score)).toBeLessThan(1e4);
    expect(notices).toContainEqual({
      code: 'disconnected',
      places: [{ id: 'n1002', name: 'Services' }],
    });
    expect(notices.map(({ code }) => code)).toContain('residents-disconnected');
  },
);

test('a door beside a road that bars walkers joins the street behind it, if that is near', async () => {
  const city = await townOf([LOOP, [{ highway: 'trunk', foot: 'no' }, '2,0 3,0 3,5']], {
    a: '2,0',
    b: '3,2',
  });
  expect(trip(city, 'walk').distance).toBeCloseTo((2 * NORTH) / 80, 2);
  const far = await townOf([LOOP, [{ highway: 'trunk', foot: 'no' }, '2,0 4,0 4,5']], {
    a: '2,0',
    b: '4,2',
  });
  expect(trip(far, 'walk')).toBeNull();
});

test('a place that counts by its category is not left out in silence', async () => {
  const city = await townOf([LOOP, [{ highway: 'motorway' }, '2,0 9,0'], [STREET, '9,0 9,4']], {
    ...DOORS,
    c: '9,2',
  });
  const categories = [{ category: 'Bakery', influence: 1 }];
  const { notices } = new Planner(city).solve(
    scenarioOf({}, { travel: 'walk', categories }),
  ).solution;
  expect(notices).toContainEqual({ code: 'members-disconnected', count: 1 });
});

test('an expressway is no shopfront, in any mode', async () => {
  const bypass = { highway: 'trunk', name: 'Bypass', maxspeed: '80' };
  const city = await townOf([LOOP, [bypass, '0,0 2,0']], { a: '1,0' });
  const streetBy = (travel) =>
    new Planner(city).solve(scenarioOf({ n1000: 1 }, { travel, rules: { shopfronts: true } }))
      .solution.sites[0];
  expect(streetBy('distance').score).toBeCloseTo(EAST, 1);
  expect(streetBy('drive').score).toBeCloseTo((0.06 * EAST) / 80, 3);
});

test('bands of minutes share out the streets and the residents', async () => {
  const planner = new Planner(await townOf([[STREET, '0,0 0,9']], { a: '0,0' }));
  const plan = planner.solve(scenarioOf({ n1000: 1 }, { travel: 'walk', population: 1000 }));
  const { sites } = plan.solution;
  const { bands } = plan.catchment(sites[0].position, [5, 10, 15]);
  const lengths = bands.map(({ lines }) =>
    lines.reduce((sum, line) => sum + 1000 * NORTH * Math.abs(line[0][1] - line.at(-1)[1]), 0),
  );
  expect(lengths.map((metres) => Math.round(metres / 10))).toEqual([40, 40, 20]);
  bands.forEach(({ residents }, at) => expect(Math.abs(residents - lengths[at])).toBeLessThan(110));
  expect(bands.reduce((sum, { residents }) => sum + residents, 0)).toBeCloseTo(1000, 3);
});

test('a mode is indexed once, with progress, and a change of mode leaves no trace in the next answer', async () => {
  const city = await townOf([LOOP, [{ highway: 'steps' }, '0,0 2,0']], { ...DOORS, c: '0,4' });
  const onProgress = vi.fn();
  const [planner, walk] = [new Planner(city), { travel: 'walk', traffic: 1 }];
  const index = indexTravel(city, walk, onProgress);
  expect(onProgress).toHaveBeenLastCalledWith({ code: 'measuring-distances' }, 1);
  planner.toolsFor(walk, index);
  expect(planner.toolsFor({ ...walk, traffic: 2 }).city.tree).toBe(index.tree);
  const rules = { distances: [{ kind: 'away', category: 'Bakery', distance: 50 }] };
  const base = scenarioOf({ n1000: 1, n1001: 2, n1002: 2 }, { rules });
  for (const travel of ['walk', 'drive', 'distance', 'walk'])
    expect(planner.solve({ ...base, travel }).solution.sites).toEqual(
      new Planner(city).solve({ ...base, travel }).solution.sites,
    );
});

test('a city that cannot support a mode says why', async () => {
  const faultOf = (city, travel) => () =>
    new Planner(city).solve(scenarioOf({}, { travel })).solution;
  const refusal = (why) =>
    expect.objectContaining({
      fault: expect.objectContaining({ code: 'travel-unsupported', why }),
    });
  expect(faultOf(cityOf(gridRoads(3)), 'walk')).toThrow(refusal('plane'));
  const paths = await townOf([[{ highway: 'path' }, '0,0 0,5']], {});
  expect(faultOf(paths, 'drive')).toThrow(refusal('no-roads'));
  expect(faultOf({ ...paths, network: { ...paths.network, unit: 'file' } }, 'walk')).toThrow(
    refusal('own-unit'),
  );
});

test('footways that lead nowhere in a file are damage', async () => {
  const city = await townOf([LOOP, [{ highway: 'footway', footway: 'crossing' }, '0,0 2,0']], {});
  city.footways.streetPoint[0] = 1e6;
  expect(() => decodeCity(encodeCity(city))).toThrow(
    expect.objectContaining({ fault: { code: 'city-inconsistent', part: 'roads' } }),
  );
});
