import { addPlaces, buildCity } from '../../src/engine/city/build';
import { parseScenario, SCENARIO_VERSION } from '../../src/engine/scenario/scenario';

export const STREET = { name: null, kind: 'residential' };

/** A planar road source. Segments are [from, to, length?, way?]; ids are the indices as text. */
export function roadsOf(nodes, segments, more = {}) {
  return {
    geographic: false,
    unit: 'metres',
    x: Float64Array.from(nodes, ([x]) => x),
    y: Float64Array.from(nodes, ([, y]) => y),
    from: Int32Array.from(segments, ([from]) => from),
    to: Int32Array.from(segments, ([, to]) => to),
    length: segments[0]?.[2] === undefined ? undefined : Float64Array.from(segments, (s) => s[2]),
    way: Int32Array.from(segments, (_, index) => index),
    ways: segments.map((segment) => segment[3] ?? STREET),
    nodeIds: nodes.map((_, index) => String(index)),
    edgeIds: segments.map((_, index) => String(index)),
    ...more,
  };
}

/** `places` maps ids to positions, which may also carry a category. */
export function cityOf(roads, places = {}, options = {}) {
  const meta = { id: 'test', name: 'Test', credits: [], examples: [] };
  const inputs = Object.entries(places).map(([id, { category = '', ...at }]) => ({
    id,
    name: id,
    category,
    at,
  }));
  return addPlaces(buildCity({ meta, roads, ...options }).city, inputs).city;
}

/** A scenario from signed influences by id. */
export function scenarioOf(influences, more = {}) {
  const tags = (keep) =>
    Object.entries(influences)
      .filter(([, value]) => keep(value))
      .map(([id, value]) => ({ id, influence: Math.abs(value) }));
  return parseScenario({
    version: SCENARIO_VERSION,
    positive: tags((value) => value >= 0),
    negative: tags((value) => value < 0),
    ...more,
  });
}

/** A square street grid, 100 m to a block, with named rows and columns. */
export function gridRoads(side) {
  const nodes = [];
  const segments = [];
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const node = nodes.push([100 * column, 100 * row]) - 1;
      if (column > 0) segments.push([node - 1, node, 100, { ...STREET, name: `Row ${row}` }]);
      if (row > 0) segments.push([node - side, node, 100, { ...STREET, name: `Column ${column}` }]);
    }
  }
  return roadsOf(nodes, segments);
}
