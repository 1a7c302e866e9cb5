import fc from 'fast-check';
import { cityOf, roadsOf, scenarioOf, STREET } from './roads';

const WAYS = [STREET, STREET, STREET, { name: null, kind: 'primary' }, { ...STREET, tunnel: true }];
const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' });
const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });

// Nodes lie on a 3 × 3 lattice and areas end between its lines, so that every crossing is at a
// multiple of 1/16 of a segment and a brute force over those points is exact.
const node = fc.tuple(fc.constantFrom(0, 10, 20), fc.constantFrom(0, 10, 20));
const area = fc
  .tuple(
    fc.constantFrom(-5, 5, 15),
    fc.constantFrom(-1.25, 3.75, 8.75, 11.25),
    fc.constantFrom(10, 20, 30),
    fc.constantFrom(5, 10, 25),
  )
  .map(([x, y, width, height]) => ({
    polygons: [
      [
        [
          [x, y],
          [x + width, y],
          [x + width, y + height],
          [x, y + height],
        ],
      ],
    ],
  }));

const rules = fc.record(
  {
    searchAreas: list(area, 0, 2),
    keepOut: list(area, 0, 2),
    roadKinds: fc.constantFrom(['residential'], ['primary'], ['primary', 'residential']),
    distances: list(
      fc.record({
        kind: fc.constantFrom('within', 'away'),
        category: fc.constantFrom('School', 'Stop'),
        distance: fc.nat(7),
      }),
      0,
      2,
    ),
    zones: list(
      fc
        .tuple(area, maybe(fc.nat(3)), maybe(fc.constantFrom('shops', 'homes')))
        .map(([zone, rent, use]) => ({ ...zone, rent, use })),
      2,
      5,
    ),
  },
  { requiredKeys: [] },
);

const constraints = fc
  .record({
    rules,
    filter: fc.constantFrom({}, {}, {}, { maxRent: 2 }, { uses: ['shops'] }),
    reach: maybe(fc.integer({ min: 1, max: 12 })),
    top: fc.integer({ min: 1, max: 4 }),
    separation: fc.integer({ min: 1, max: 8 }),
  })
  .map(({ filter, ...rest }) => ({ ...rest, rules: { ...rest.rules, ...filter } }));

function assemble({ nodes, links, spots, leafSize, settings }) {
  const segments = links.map(([start, stride, length, way]) => {
    const from = start % nodes.length;
    const to = (from + stride) % nodes.length;
    // An area cannot cut a road of length 0 in two.
    const apart = String(nodes[from]) !== String(nodes[to]) && settings.rules;
    return [from, to, apart ? Math.max(1, length) : length, settings.rules ? way : STREET];
  });
  const roads = roadsOf(nodes, segments);
  const dropped = cityOf(roads).network.dropped.filter(({ kind }) => kind === 'edge');
  const kept = roads.edgeIds.filter((edge) => !dropped.some(({ id }) => id === edge));
  const places = {};
  const influences = {};
  spots.forEach(([pick, along, influence, category], index) => {
    const edge = kept[pick % kept.length];
    places[`p${index}`] = { edge, offset: along % (segments[edge][2] + 1), category };
    influences[`p${index}`] = influence;
  });
  const city = cityOf(roads, places, { leafSize });
  const scenario = scenarioOf(influences, settings);
  // Failures print the description alone; the city follows from it.
  const description = { nodes, segments, kept, places, influences, leafSize, scenario };
  return Object.defineProperty(description, 'city', { value: city });
}

const awkward = (settings) =>
  fc
    .record({
      nodes: list(node, 1, 30),
      // A stride of 0 makes loops, and repeats make parallel edges, rings and separate parts.
      links: list(
        fc.tuple(
          fc.nat(29),
          fc.constantFrom(1, 1, 1, 2, 0, 3, 7),
          fc.nat(6),
          fc.constantFrom(...WAYS),
        ),
        1,
        60,
      ),
      spots: list(
        fc.tuple(
          fc.nat(59),
          fc.nat(6),
          fc.integer({ min: -9, max: 12 }),
          fc.constantFrom('School', 'Stop', '', '', ''),
        ),
        1,
        40,
      ),
      leafSize: fc.integer({ min: 1, max: 8 }),
      settings,
    })
    .map(assemble);

/** { city, scenario, … }: a small awkward graph with mixed signs, with or without a reach. */
export const awkwardCase = awkward(fc.record({ reach: maybe(fc.integer({ min: 1, max: 12 })) }));

/** The same, with any mix of reach, areas, rules and runners-up. */
export const constrainedCase = awkward(constraints);

const goalSettings = fc.record({
  goal: fc.constantFrom('score', 'cover', 'market'),
  reach: maybe(fc.integer({ min: 1, max: 12 })),
  half: fc.constantFrom(0.5, 2, 9),
  size: fc.constantFrom(undefined, 1, 4),
  usualSize: fc.constantFrom(undefined, undefined, 2),
  visitors: fc.constantFrom(0, 0, 0.25, 1),
  elsewhere: fc.constantFrom(0, 0.0625, 2),
  trade: maybe(fc.constant('Stop')),
  residents: fc.constantFrom(0, 1, 0.5),
  categories: fc.subarray([
    { category: 'School', influence: 3 },
    { category: 'Stop', influence: -2 },
  ]),
});

function withGoal([given, settings, roles, keepsRules]) {
  const ids = Object.keys(given.places);
  const having = (role) => ids.filter((_, at) => at > 0 && roles[at] === role);
  const [untagged, mine] = [having('untagged'), having('ours')];
  const influences = Object.fromEntries(
    Object.entries(given.influences).filter(([id]) => !untagged.includes(id)),
  );
  const homes = given.city.places.filter((_, at) => at % 3 === 1);
  const people = homes.map(({ id }, at) => ({ ...given.places[id], people: 1 + (at % 5) }));
  const residents = {
    edge: Int32Array.from(homes, ({ edge }) => edge),
    offset: Int32Array.from(homes, ({ offset }) => offset),
    people: Float32Array.from(people, (point) => point.people),
    estimated: false,
  };
  const scenario = scenarioOf(
    { ...influences, p0: 5 },
    {
      ...settings,
      reach: settings.reach ?? (settings.goal === 'cover' ? 4 : undefined),
      mine: mine.map((id, at) => ({ id, size: at % 2 ? 3 : undefined })),
      rules: keepsRules ? given.scenario.rules : {},
    },
  );
  scenario.negative.forEach((rival, at) => at % 3 > 0 && (rival.size = rival.influence));
  return Object.defineProperty({ ...given, scenario, people }, 'city', {
    value: { ...given.city, residents },
  });
}

/** The same under any goal, with categories, residents, our own stores and rivals. */
export const goalCase = fc
  .tuple(
    constrainedCase,
    goalSettings,
    list(
      fc.constantFrom(...Array(9).fill('tagged'), 'untagged', 'untagged', 'untagged', 'ours'),
      40,
      40,
    ),
    fc.boolean(),
  )
  .map(withGoal)
  .filter(({ city }) => city.tree.roots.length === 1);

export const searchOptions = fc.record({
  algorithm: fc.constantFrom('aep', 'ap', 'baseline'),
  bounds: fc.constantFrom('tight', 'paper'),
  order: fc.constantFrom('best-first', 'depth-first'),
});
