import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { codes, fileOf } from '../../../test/support/road-files';
import { hasShared, sharedPath } from '../../../test/support/shared';
import { addPlaces, buildCity } from '../../engine/city/build';
import { straightDistance } from '../../engine/network/geometry';
import { Planner } from '../../engine/plan/planner';
import { parseScenario } from '../../engine/scenario/scenario';
import { readRoads } from '../build/read-roads';

const open = (path) => fileOf(readFileSync(sharedPath('data', path)), basename(path));
const readShared = (roads, nodes) => readRoads({ roads: open(roads), nodes: nodes && open(nodes) });

function totalLength({ x, y, from, to, length }) {
  const measure = (at) => straightDistance(true, x[from[at]], y[from[at]], x[to[at]], y[to[at]]);
  return from.reduce((sum, _, segment) => sum + (length?.[segment] ?? measure(segment)), 0);
}

/** How many places each extract has at the least: nine tenths of the shops that it is known to hold. */
const EXTRACTS = {
  'brooklyn-overpass.json.gz': 0,
  'helsinki.osm.pbf': 977,
  'krems.osm.gz': 81,
  'las-palmas.osm.pbf': 2050,
  'manhattan-lower.osm.pbf': 1971,
  'porto-alegre.osm.pbf': 7,
  'princeton.osm': 28,
};

describe.skipIf(!hasShared('the real road files'))('real files', () => {
  it('knows every extract', () => {
    expect(readdirSync(sharedPath('data/osm')).sort()).toEqual(Object.keys(EXTRACTS));
  });

  it.each(Object.entries(EXTRACTS))('%s builds and solves', async (name, fewestPlaces) => {
    const { roads, places, background } = await readShared(`osm/${name}`);
    const meta = { id: name, name, credits: [], examples: [] };
    const { city } = addPlaces(buildCity({ meta, roads, background }).city, places);
    expect(city.places.length).toBeGreaterThanOrEqual(fewestPlaces);

    const stride = Math.ceil(city.places.length / 30);
    const ids = city.places.filter((_, at) => at % stride === 0).map(({ id }) => id);
    const scenario = parseScenario({
      version: 1,
      ownPlaces: [{ id: 'own', name: 'Own', x: roads.x[0], y: roads.y[0] }],
      positive: ['own', ...ids.slice(6)],
      negative: ids.slice(0, 6),
    });
    const planner = new Planner(city);
    const [best] = planner.solve(scenario).solution.sites;
    expect(best.score).toBeCloseTo(
      planner.solve(scenario, { algorithm: 'baseline' }).solution.sites[0].score,
      3,
    );
  });

  it.each([
    ['OL.cedge', 'OL.cnode', 6105, 7035, false],
    ['cal.cedge', 'cal.cnode', 21_048, 21_693, true],
    ['USA-road-d.ME.gr.gz', 'USA-road-d.ME.co.gz', 194_505, 429_842 / 2, true],
  ])('%s has its published size', async (edges, nodes, ...expected) => {
    const data = await readShared(`networks/${edges}`, `networks/${nodes}`);
    const { x, from, geographic } = data.roads;
    expect([x.length, from.length, geographic, ...codes(data)]).toEqual(expected);
  });

  it("Manhattan's streets are as long in GeoJSON as in OSMnx's tables", async () => {
    const lines = await readShared('manhattan/streets.geojson');
    const tables = await readShared(
      'manhattan/manhattan_edges.csv',
      'manhattan/manhattan_nodes.csv',
    );
    expect(totalLength(lines.roads) / totalLength(tables.roads)).toBeCloseTo(1, 2);
  });
});
