import { describe, expect, it } from 'vitest';
import { streetNames } from '../src/engine/network/types';
import { Planner } from '../src/engine/plan/planner';
import { indexCity } from '../src/engine/lookups/indexed-city';
import { profileAround } from '../src/engine/questions/profile';
import { parseScenario } from '../src/engine/scenario/scenario';
import { buildFromFiles } from '../src/importers/build/build';
import { previewFile } from '../src/importers/build/preview';
import { extentOf } from '../src/importers/tables/positions/extent';
import { readPolygons } from '../src/importers/tables/zones/zones';
import { metresOfRoad } from './support/gis-files';
import { hasShared } from './support/shared';
import { sharedFile } from './support/tables';

const data = (path) => sharedFile('data', path);
const cityOf = async (path) => (await buildFromFiles({ roads: { file: data(path) } })).city;

describe.runIf(hasShared('the tests on real GIS files'))('real files', () => {
  it('Boulder builds from Overture, with its street names and its bridges', async () => {
    const city = await cityOf('gis/overture-boulder.parquet');
    expect([...streetNames(city.network)]).toEqual(
      expect.arrayContaining(['Pearl Street', 'Broadway', 'Canyon Boulevard']),
    );
    expect(city.network.ways.filter(({ bridge }) => bridge).length).toBeGreaterThan(10);
    expect(metresOfRoad(city)).toBeGreaterThan(350_000);
    expect(city.meta.credits.join()).toMatch(/OpenStreetMap.*Overture/);
    expect((await previewFile(data('gis/overture-boulder.parquet'))).role).toBe('roads');
  });

  it("Overture's segments are read without GeoParquet's metadata", async () => {
    expect((await cityOf('gis/overture-segments.parquet')).network.box[0]).toBeCloseTo(-122.19, 1);
  });

  it("Foursquare's places are read as they are", async () => {
    const { role, columns, positions } = await previewFile(data('gis/foursquare-places.parquet'));
    expect([role, positions.length, columns[0]]).toEqual([
      'places',
      766,
      { name: 'fsq_place_id', meaning: 'id' },
    ]);
  });

  it("New York's boroughs are search areas on Manhattan", async () => {
    const city = await cityOf('manhattan/streets.geojson');
    const { polygons } = await readPolygons(data('gis/nybb_16a.zip'), extentOf(city), 'areas');
    expect(polygons.map(({ name }) => name).sort()).toEqual([
      'Bronx',
      'Brooklyn',
      'Manhattan',
      'Queens',
      'Staten Island',
    ]);
    const siteIn = (borough) =>
      new Planner(city).solve(
        parseScenario({
          version: 1,
          ownPlaces: [{ id: 'a', name: 'Union Square', x: -73.9903, y: 40.7359 }],
          positive: ['a'],
          rules: { searchAreas: polygons.filter(({ name }) => name === borough) },
        }),
      ).solution.sites[0];
    expect(siteIn('Manhattan').score).toBe(0);
    expect(siteIn('Staten Island')).toBeUndefined();
  });

  it.each([
    ['osm/porto-alegre.osm.pbf', 'porto-alegre.csv', 812_935, 0.998],
    ['osm/porto-alegre.osm.pbf', 'porto-alegre-mollweide.tif', 812_935, 0.998],
    ['manhattan/streets.geojson', 'manhattan.csv', 1_585_873, 0.99],
    ['osm/helsinki.osm.pbf', 'helsinki-2020.gpkg', 71_724, 0.3],
    ['osm/helsinki.osm.pbf', 'helsinki-2015.zip', 1_117_552, 0.02],
  ])('%s accounts for everyone in %s', async (roads, name, total, share) => {
    const { report } = await buildFromFiles({
      roads: { file: data(roads) },
      residents: { file: data(`residents/${name}`) },
    });
    const { people, leftOut } = report.residents;
    expect(people + leftOut).toBe(total);
    expect(people / total).toBeGreaterThan(share);
  });

  it("Manhattan's tracts keep their counts and means, and none of their codes", async () => {
    const { city } = await buildFromFiles({
      roads: { file: data('manhattan/streets.geojson') },
      residents: { file: data('residents/manhattan-tracts-2000.gpkg') },
    });
    const { columns } = profileAround(indexCity(city), [], undefined);
    const means = columns.filter(({ kind }) => kind === 'mean').map(({ name }) => name);
    expect([columns.length, means.join(' ')]).toEqual([
      45,
      'YOUTH_DROP PER_MNRTY HS_DROP COL_DEGREE PER_ASIAN PER_WHITE PER_BLACK mean_inc PER_PRV_SC PER_PUB_SC GENDER_PAR popdens',
    ]);
    // The file's own figures. The map lacks the streets of 0.6% of its people.
    for (const [name, figure] of Object.entries({ sub18: 257_916, mean_inc: 49_476 })) {
      const { town } = columns.find((column) => column.name === name);
      expect(Math.abs(town / figure - 1)).toBeLessThan(0.01);
    }
  });
});
