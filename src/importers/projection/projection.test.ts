import { describe, expect, it } from 'vitest';
import {
  buildGisTown,
  gisBytes,
  gisFile,
  gisSource,
  sentences,
} from '../../../test/support/gis-files';
import { fileOf } from '../../../test/support/tables';
import { straightDistance } from '../../engine/network/geometry';
import { projectionOf } from '.';

/** A point in each system, as GDAL places it, with the .prj that GDAL writes. */
const SYSTEMS = JSON.parse(gisBytes('systems.json').toString());
/** GDAL has a grid or a regional shift for these old datums, where we have one shift for each. */
const METRES = {
  26718: 20,
  28412: 20,
  23030: 20,
  4230: 20,
  5514: 20,
  27200: 5,
  30169: 20,
  4301: 20,
};

it.each(SYSTEMS)(
  'places EPSG:$code by its code and by its .prj',
  async ({ code, esri, lon, lat, x, y }) => {
    for (const system of [`EPSG:${code}`, `urn:ogc:def:crs:EPSG::${code}`, esri]) {
      const projection = await projectionOf('a', system);
      const at = projection.toDegrees({ x, y });
      expect(straightDistance(true, at.x, at.y, lon, lat), system).toBeLessThan(METRES[code] ?? 3);
      expect(projection.toDegrees(projection.fromDegrees(at)).x).toBeCloseTo(at.x, 6);
    }
  },
);

it("knows Esri's older codes, planes, and when it knows nothing", async () => {
  expect((await projectionOf('a', 'ESRI:102718')).name).toContain('New York Long Island');
  expect(await projectionOf('a', 'LOCAL_CS["Site grid"]')).toBeNull();
  await expect(projectionOf('a', 'EPSG:999999')).rejects.toRefuse(
    '"EPSG:999999" is not a projection',
  );
  const { esri } = SYSTEMS.find(({ code }) => code === '23030');
  expect((await projectionOf('a', esri.replaceAll('European', 'Atlantis'))).lacksDatum).toBe(true);
});

describe('a table with bare eastings and northings', () => {
  const file = gisFile('places-bare.csv');
  const expectInPlace = ({ city }) => expect(city.places[0].x).toBeCloseTo(-73.98946, 4);

  it('asks for the code, and offers the one that puts it on the roads', async () => {
    await expect(buildGisTown({ places: [{ file }] })).rejects.toRefuse(
      /Give its EPSG code \(--crs EPSG:2263\).*first: EPSG:2263 \(NAD83 \/ New York Long Island \(ftUS\); the same here as .*EPSG:6539/,
    );
  });

  it('lands with it, whichever of x and y is the northing', async () => {
    expectInPlace(await buildGisTown({ places: [{ file, crs: 'epsg:2263' }] }));
    const turned = fileOf('p.csv', gisBytes('places-bare.csv').toString().replace('X,Y', 'Y,X'));
    const built = await buildGisTown({ places: [{ file: turned, crs: '2263' }] });
    expectInPlace(built);
    expect(sentences(built)).toEqual([expect.stringContaining('read as northing and easting')]);
  });

  it('shares the system of the roads, also when it is added later', async () => {
    const { city } = await buildGisTown({ roads: gisSource('roads-feet.shp.zip') });
    const built = await buildGisTown({ roads: undefined, city, places: [{ file }] });
    expectInPlace(built);
    expect(sentences(built)).toEqual([expect.stringContaining('was read in that of the roads')]);
  });
});

it('cuts projected roads to a box in degrees, or in their own coordinates', async () => {
  const edges = async (box) =>
    (await buildGisTown({ roads: { ...gisSource('roads-utm.shp'), box } })).city.network.pointX
      .length;
  const [whole, byDegrees] = [await edges(), await edges([-74, 40.7, -73.9882, 40.8])];
  expect(byDegrees).toBeLessThan(whole);
  expect(await edges([585_000, 4_500_000, 585_435, 4_600_000])).toBe(byDegrees);
});

it('reads degrees as degrees, whatever system their file still names', async () => {
  const stale = (name) => ({
    file: fileOf(
      name,
      JSON.stringify({
        ...JSON.parse(gisBytes(name).toString()),
        crs: { properties: { name: 'EPSG:2263' } },
      }),
    ),
  });
  const built = await buildGisTown({
    roads: stale('roads.geojson'),
    places: [stale('places.geojson')],
  });
  expect(built.city.places).toHaveLength(4);
  expect(built.report.notices.map(({ code }) => code)).toEqual([
    'system-ignored',
    'system-ignored',
  ]);
});
