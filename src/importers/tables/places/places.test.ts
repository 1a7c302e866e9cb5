import { describe, expect, it } from 'vitest';
import { fileOf, TOWN, workbook } from '../../../../test/support/tables';
import { withReasons } from '../../../../test/support/words';
import { readPlaces } from './places';
import { openTable } from '../open';
import { TableReader } from '../table-reader';

const METRES = { geographic: false, box: [370_000, 6_168_000, 375_000, 6_172_000] };
const CAFE = { x: -58.3816, y: -34.6037 };

async function read(text, corrections = {}, extent = TOWN) {
  const reader = new TableReader(
    await openTable(fileOf('shops.csv', text), corrections),
    'places',
    corrections,
  );
  const places = await readPlaces(reader, extent);
  return {
    places,
    codes: reader.notices.map(({ code }) => code),
    ...withReasons(reader.report()),
  };
}

const feature = (geometry, properties) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: [{ type: 'Feature', geometry, properties }],
  });

describe('positions', () => {
  it.each([
    'name;lat;lon\nCafé;-34,6037;-58,3816',
    'Nombre,Longitud,Latitud\nCafé,-58.3816,-34.6037',
    'title,X,Y\nCafé,-5.83816E+01,-34.6037',
    'name,location\nCafé,"-34.6037, -58.3816"',
    'name;where\nCafé;-34,6037 -58,3816',
    'name;where\nCafé;-34,6037, -58,3816',
    'name\tlonlat\nCafé\t-58.3816,-34.6037',
    'WKT,name\nPOINT (-58.3816 -34.6037),Café',
    'name,geom\nCafé,SRID=4326;Point Z(-58.3816 -34.6037 25)',
    'name,lat,lon\nCafé,34.6037° S,58.3816 W',
    'Café,-34.6037,-58.3816',
    feature(
      { type: 'Point', coordinates: [-58.3816, -34.6037, 25] },
      { name: 'Café', lat: 0, lon: 0 },
    ),
    '[{"name": "Café", "lat": -34.6037, "lng": -58.3816}]',
  ])('reads one place from %j', async (text) => {
    expect(await read(text)).toMatchObject({ places: [{ name: 'Café', at: CAFE }], codes: [] });
  });

  it('reads degrees, minutes and seconds', async () => {
    const [{ at }] = (await read('name\tlat\tlon\nA\t34°36\'18"S\t58°22\'30"W')).places;
    expect([at.x, at.y]).toEqual([-58.375, expect.closeTo(-34.605, 9)]);
  });

  it('puts a building at its middle', async () => {
    const ring = [
      [-58.5, -34.5],
      [-58.25, -34.5],
      [-58.25, -34.75],
      [-58.5, -34.5],
    ];
    expect((await read(feature({ type: 'Polygon', coordinates: [ring] }))).places[0].at).toEqual({
      x: -58.375,
      y: -34.625,
    });
  });

  it('reads a node or an edge and offset, row by row', async () => {
    const { places } = await read('id,node,edge,offset\na,7.0,,\nb,,007,1.5E-03', {}, METRES);
    expect(places.map(({ at }) => at)).toEqual([{ node: '7' }, { edge: '007', offset: 0.0015 }]);
  });

  it('takes the pair of columns that suits the roads', async () => {
    const text = 'lat,lon,x,y\n-34.6037,-58.3816,373000,6170000';
    expect((await read(text)).places[0].at).toEqual(CAFE);
    expect((await read(text, {}, METRES)).places[0].at).toEqual({ x: 373_000, y: 6_170_000 });
  });

  it('corrects and reports swapped coordinates, in all rows or in some', async () => {
    for (const second of ['-58.3816,-34.6037', '-34.6037,-58.3816']) {
      const { places, codes } = await read(`id,lat,lon\na,-58.3816,-34.6037\nb,${second}`);
      expect([places.map(({ at }) => at), codes]).toEqual([[CAFE, CAFE], ['coordinates-swapped']]);
    }
  });

  it('leaves alone a far place that mirrors the city in a list of the world', async () => {
    const { codes } = await read('lat,lon\n-58.38,-34.6\n-34.6,-58.38\n1,2\n3,4\n5,6');
    expect(codes).toEqual([]);
  });

  it('says so when the places and the roads are in different systems', async () => {
    await expect(read('x,y\n373000,6170000')).rejects.toRefuse(
      /shops.csv has projected coordinates.*roads are in degrees/,
    );
    const inDegrees = /shops.csv has degrees.*roads are in projected/;
    await expect(read('x,y\n-58.38,-34.6', {}, METRES)).rejects.toRefuse(inDegrees);
    await expect(
      read('lon,lat\n8.2,53.1', {}, { geographic: false, box: [0, 0, 1e4, 1e4] }),
    ).rejects.toRefuse(inDegrees);
  });
});

describe('ids and names', () => {
  it('keeps ids, markup and formulas as text', async () => {
    const { places } = await read(
      'id,name,node\n007,<img onerror=alert(1)>,1\n7,=1+1,1\n9007199254740993123,,1',
    );
    expect(places.map(({ id, name }) => [id, name])).toEqual([
      ['007', '<img onerror=alert(1)>'],
      ['7', '=1+1'],
      ['9007199254740993123', '9007199254740993123'],
    ]);
  });

  it('gives ids that survive sorting, new rows and other spellings', async () => {
    const ids = async (text) => (await read(text)).places.map(({ id }) => id);
    const [a, b] = await ids('name,lat,lon\nA,-34.6,-58.38\nB,-34.6,-58.38');
    const again = await ids(
      'lon;lat;name\n-58,37;-34,6;A\n-58,380;-34,60;B\n-58,38;-34,6;A\n-58,38;-34,6;A',
    );
    expect(again.slice(1)).toEqual([b, a, `${a}-2`]);
    expect(new Set(again).size).toBe(4);
  });

  it('takes the meanings that the user gives', async () => {
    const { places } = await read('a,b,name,c\n-34.6037,-58.3816,x,40', {
      columns: { A: 'lat', 2: 'lon', name: 'id', c: 'count' },
    });
    expect(places).toMatchObject([{ id: 'x', at: CAFE, amount: 40 }]);
    await expect(read('a,b\n1,2', { columns: { z: 'lat' } })).rejects.toRefuse(
      'has no column "z". Its columns are "a", "b".',
    );
    await expect(read('a,b\n1,2', { columns: { a: 'user' } })).rejects.toRefuse(
      'cannot mean "user"',
    );
    await expect(read('a,b\n1,2', { columns: { a: 'lat', b: 'lat' } })).rejects.toRefuse(
      'cannot both mean lat',
    );
  });
});

describe('faulty rows', () => {
  const start = 'id,lat,lon,count\na,-34.6,-58.38,5\n';

  it('leaves out and reports rows with a missing position, and exact repeats', async () => {
    const rows = ['?', 'NULL', 'N/A', ''].map((gap, index) => `m${index},${gap},-58.38,1\n`);
    expect(await read(`${start}${rows.join('')}a,-34.6,-58.38,5`)).toMatchObject({
      rows: 6,
      used: 1,
      skipped: [
        { reason: 'no position', count: 4, examples: expect.arrayContaining(['row 3 ("m0")']) },
        { count: 1, examples: ['row 7 ("a")'] },
      ],
    });
  });

  it.each([
    ['b,about 34,-58.38,1', '"about 34" in column "lat" is not a number'],
    ['b,-34,6,-58,38,1', 'it has 6 cells but there are 4 columns'],
    ['b,-134.6,-258.38,1', 'latitude -134.6, longitude -258.38 is out of range'],
    ['b,-34.6,-58.38,-1', '"-1" in column "count" is negative'],
    ['a,-34.61,-58.38,5', 'the id "a" is already that of row 2'],
    [
      '9.0072E+18,-34.6,-58.38,1',
      '"9.0072E+18" in column "id" is an id that a spreadsheet has rounded',
    ],
  ])('stops at %j, or skips it on request', async (row, cause) => {
    await expect(read(start + row)).rejects.toRefuse(`shops.csv, row 3: ${cause}`);
    expect(await read(start + row, { skipBadRows: true })).toMatchObject({
      places: [{ id: 'a' }],
      skipped: [{ examples: ['row 3'] }],
    });
  });

  it('asks about a count that could be a thousand or one', async () => {
    const text = 'node;count\n1;1.200';
    await expect(read(text)).rejects.toRefuse(/row 2: "1.200".*decimal mark/);
    expect((await read(text, { decimalMark: ',' })).places[0].amount).toBe(1200);
  });

  it("reads a workbook's typed numbers by its other text, and its stored ones as they are", async () => {
    const amounts = async (counts, corrections) => {
      const rows = counts.map((count, index) => [-34.6, -58.38 + index / 1000, count]);
      const book = workbook({ Shops: [['lat', 'lon', 'count'], ...rows] });
      return (await read(book, corrections)).places.map(({ amount }) => amount);
    };
    expect(await amounts(['1.200', '2,5', 1.234])).toEqual([1200, 2.5, 1.234]);
    expect(await amounts(['1.200', 1.234], { decimalMark: ',' })).toEqual([1200, 1.234]);
    await expect(amounts(['1.200', 7.5])).rejects.toRefuse(/row 2: "1.200".*decimal mark/);
  });

  it('names what a file lacks', async () => {
    await expect(read('id,name,lat\n1,A,3')).rejects.toRefuse(
      /no column for a position.*"id", "name", "lat"/,
    );
    await expect(read('id,lat,lon\n')).rejects.toRefuse('shops.csv has no rows of data.');
  });
});
