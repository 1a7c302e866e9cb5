import { inflateRawSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { decodeCity, encodeCity } from '../src/engine/city/format';
import { CustomerModel } from '../src/engine/customers/model';
import { customerCount } from '../src/engine/customers/types';
import { Planner } from '../src/engine/plan/planner';
import { parseScenario } from '../src/engine/scenario/scenario';
import { buildFromFiles } from '../src/importers/build/build';
import { previewFile } from '../src/importers/build/preview';
import { collection, lineFeature } from './support/road-files';
import { hasShared } from './support/shared';
import { fileOf, sharedFile } from './support/tables';

const data = (path) => ({ file: sharedFile('data', path) });
const ROADS = {
  GeoJSON: () => data('manhattan/streets.geojson'),
  OSMnx: () => ({
    ...data('manhattan/manhattan_edges.csv'),
    nodes: data('manhattan/manhattan_nodes.csv').file,
  }),
};

async function build(request) {
  const { city, report } = await buildFromFiles(request);
  const bytes = encodeCity(city);
  return {
    city: decodeCity(bytes),
    report,
    stored: inflateRawSync(bytes.subarray(28)).toString('latin1'),
  };
}

const oneRoad = (...points) => ({
  file: fileOf('road.geojson', collection([lineFeature(points)])),
});

/** The places of a category that have the most customers, as indices. */
function busiest({ places, customers }, category, count) {
  const indices = [...places.keys()].filter((index) => places[index].category === category);
  return indices
    .sort((a, b) => customerCount(customers, b) - customerCount(customers, a))
    .slice(0, count);
}

function expectCafeSite(city) {
  const ids = (category, count) =>
    busiest(city, category, count).map((index) => city.places[index].id);
  const cafes = ids('Coffee Shop', 5);
  const scenario = parseScenario({
    version: 1,
    positive: [...ids('Train Station', 8), ...ids('Park', 8)],
    negative: cafes,
    reference: cafes,
  });
  const planner = new Planner(city);
  const { sites, places } = planner.solve(scenario).solution;
  const counts = new Map(
    city.places.map(({ id }, index) => [id, customerCount(city.customers, index)]),
  );
  expect(places.map(({ source }) => source)).toEqual(
    places.map(({ id }) => (counts.get(id) >= 5 ? 'customers' : 'estimate')),
  );
  // Midtown or just south of it, where the busiest stations are.
  expect([sites[0].x, sites[0].y]).toEqual([expect.closeTo(-73.985, 1), expect.closeTo(40.75, 1)]);
  expect(planner.solve(scenario, { algorithm: 'baseline' }).solution.sites[0].score).toBeCloseTo(
    sites[0].score,
    3,
  );
}

describe.skipIf(!hasShared('real tables'))('real tables', () => {
  describe.each(Object.entries(ROADS))('Manhattan on %s roads', (_, roads) => {
    it('works from the 2012 check-ins alone', async () => {
      const { city, report } = await build({
        roads: roads(),
        checkins: data('manhattan/checkins-2012.tsv.gz'),
      });
      expect(report.checkins).toMatchObject({
        checkins: 131_682,
        customers: 1083,
        withProfile: null,
      });
      expect(city.places.length).toBeGreaterThan(2400);
      expect(city.customers.describedBy).toBe('habits');
      expect(city.customers.splitHalf.average).toBeGreaterThanOrEqual(0.85);
      expectCafeSite(city);

      const model = new CustomerModel(city.customers);
      const [gyms, bars] = ['Gym / Fitness Center', 'Bar'].map((category) =>
        busiest(city, category, 11),
      );
      const likeness = ([reference], [, ...others]) =>
        others.reduce((sum, place) => sum + model.likeness([reference], place, 'average'), 0);
      expect(likeness(gyms, gyms)).toBeGreaterThan(likeness(gyms, bars));
      expect(likeness(bars, bars)).toBeGreaterThan(likeness(bars, gyms));
    });

    it('works from the check-ins with profiles', async () => {
      const { city, report } = await build({
        roads: roads(),
        checkins: data('manhattan/checkins-profiled.csv.gz'),
        profiles: data('manhattan/profiles.tsv'),
      });
      expect(report.checkins).toMatchObject({
        checkins: 41_098,
        customers: 435,
        customersWithProfile: 434,
      });
      expect(city.customers.attributes.map(({ scale }) => scale)).toEqual([
        'levels',
        'ranks',
        'ranks',
      ]);
      expectCafeSite(city);
    });
  });

  it('reads the restaurants, in a stated encoding, with their gaps and words', async () => {
    const { city, report, stored } = await build({
      roads: oneRoad([-101, 22.15], [-100.9, 22.15]),
      maxJoinDistance: 1e6,
      places: [{ ...data('restaurants/geoplaces2.csv'), encoding: 'windows-1252' }],
      checkins: data('restaurants/rating_final.csv'),
      profiles: data('restaurants/userprofile.csv'),
    });
    expect(report.checkins).toMatchObject({
      atPlaces: 1161,
      withProfile: 1161,
      customers: 138,
      placesVisited: 130,
    });
    expect(city.places.find(({ id }) => id === '135106').name).toBe('El Rincón de San Francisco');
    const budget = city.customers.attributes.find(({ name }) => name === 'budget');
    expect(budget.kind).toBe('ordered');
    expect(budget.bins.flatMap(({ words = [] }) => words)).toEqual(['low', 'medium', 'high']);
    expect(stored).not.toMatch(/U1[01]\d\d/);
  });

  it('reads Gowalla, whose venues become places', async () => {
    const { city, report } = await build({
      roads: oneRoad([-97.76, 30.268], [-97.73, 30.268]),
      checkins: data('other/gowalla-sample.txt'),
    });
    expect(report.checkins.checkins).toBe(2000);
    expect(city.places.find(({ id }) => id === '420315')).toMatchObject({
      x: -97.7493953705,
      y: 30.2691029532,
    });
  });

  it('names a list of chains by brand', async () => {
    const { positions } = await previewFile(data('other/san-diego-fast-food.csv').file);
    expect(positions).toHaveLength(170);
    const { city } = await build({
      roads: oneRoad([-117.2, 32.7], [-117.1, 32.8]),
      maxJoinDistance: 1e6,
      places: [data('other/san-diego-fast-food.csv')],
    });
    expect(city.places.filter(({ name, brand }) => brand === 'KFC' && name)).toHaveLength(56);
    expect(city.places.filter(({ name }) => name === "McDonald's")).toHaveLength(114);
  });
});
