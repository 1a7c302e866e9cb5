import { describe, expect, it } from 'vitest';
import {
  buildGisTown,
  gisBytes,
  gisFile,
  gisSource,
  sentences,
} from '../../../test/support/gis-files';
import { fileOf } from '../../../test/support/tables';
import { withReasons } from '../../../test/support/words';
import { decodeCity, encodeCity } from '../../engine/city/format';
import { pointAt } from '../../engine/network/geometry';

const from = (file, more) => buildGisTown({ residents: { file, ...more } });
const csv = (text) => fileOf('people.csv', text);
const peopleWhere = ({ network, residents: { edge, offset, people } }, test) =>
  people.reduce(
    (sum, count, at) =>
      sum + count * test(pointAt(network, { edge: edge[at], offset: offset[at] })),
    0,
  );

it('a town with no file says that its residents are estimated, and keeps none', async () => {
  const { city, report } = await buildGisTown({});
  expect([city.residents, report.residents.estimated]).toEqual([null, true]);
  expect(report.summary).toContainEqual({ code: 'residents-guessed' });
});

describe('a table', () => {
  it('keeps points as given, and names who was left out', async () => {
    const built = await from(
      csv('lon,lat,EWZ\n-73.989,40.731,12.5\n-73.988,40.732,30\n-73.9,40.73,400\n-73.989,40.731,'),
    );
    expect(built.report.residents).toEqual({
      people: 43,
      estimated: false,
      leftOut: 400,
      points: 2,
    });
    expect([...decodeCity(encodeCity(built.city)).residents.people]).toEqual([12.5, 30]);
    expect(withReasons(built.report.tables[0]).skipped).toMatchObject([
      { reason: 'no count', examples: ['row 5'] },
      { reason: 'outside the town', examples: ['row 4'] },
    ]);
  });

  it('refuses a negative count, and asks which of several columns is the count', async () => {
    await expect(from(csv('lon,lat,population\n-73.989,40.731,-5'))).rejects.toRefuse(
      'row 2: "-5" in column "population" is negative',
    );
    const unclear = csv('lon,lat,a,b\n-73.989,40.731,5,7');
    await expect(from(unclear)).rejects.toRefuse('no column for the number of people');
    expect((await from(unclear, { columns: { b: 'count' } })).report.residents.people).toBe(7);
  });

  it('says that it took the only column of numbers', async () => {
    expect(sentences(await from(csv('lon,lat,v17\n-73.989,40.731,5')))[0]).toContain(
      '"v17" was taken as the count',
    );
  });
});

describe('an area', () => {
  it('has its people spread along its own streets', async () => {
    const { city } = await buildGisTown({ residents: gisSource('zones.geojson') });
    expect(peopleWhere(city, ({ x }) => x < -73.9882) / 1200).toBeCloseTo(1, 1);
    expect(peopleWhere(city, () => true)).toBeCloseTo(1500, 2);
    // A point stands for 25 m of street and up to 100 m to each side, of the west's 175 m by 340 m.
    expect(Math.max(...city.residents.people)).toBeLessThan((1200 * 25 * 200) / (175 * 340));
  });

  it('gives the town only the share of it that the map covers', async () => {
    const county = csv(
      'wkt,population\n"POLYGON ((-74.1 40.6, -73.9 40.6, -73.9 40.8, -74.1 40.8, -74.1 40.6))",1000000',
    );
    const { people, leftOut } = (await from(county)).report.residents;
    // The town of 300 m by 300 m and 100 m around it is 0.241 km², of the county's 375 km².
    expect(people / 644).toBeCloseTo(1, 1);
    expect(people + leftOut).toBe(1_000_000);
  });
});

describe('a raster', () => {
  it.each(['people-utm.tif', 'people-own.tif', 'people-country.tif'])(
    '%s has everyone, and no cell without data',
    async (name) => {
      const built = await from(gisFile(name));
      expect(built.report.residents).toMatchObject({ people: 1320, leftOut: 0 });
      expect(sentences(built)[0]).toMatch(/cells over the town have no data \(-200\)/);
      const { city } = await from(gisFile('people-utm.tif'));
      const inWest = ({ x }) => x < -73.9882;
      expect(Math.abs(peopleWhere(built.city, inWest) - peopleWhere(city, inWest))).toBeLessThan(
        40,
      );
    },
  );

  it('is refused when it is cut off', async () => {
    await expect(
      from(fileOf('p.tif', gisBytes('people-utm.tif').subarray(0, -30))),
    ).rejects.toRefuse('damaged or incomplete GeoTIFF');
  });
});
