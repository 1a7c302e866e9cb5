import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { buildGisTown, gisBytes, gisFile, gisSource } from '../../../test/support/gis-files';
import { buildTown, fileOf } from '../../../test/support/tables';
import { readBytes } from '../input';
import { extentOf } from '../tables/positions/extent';
import { readPolygons } from '../tables/zones/zones';

const asPlaces = (file, more) => buildGisTown({ places: [{ file, ...more }] });
const asRoads = (file, more) => buildGisTown({ roads: { file, ...more } });
const cut = (name, share = 0.7) =>
  fileOf(name, gisBytes(name).subarray(0, Math.floor(share * gisBytes(name).length)));
const parts = (...ends) => ends.map((end) => gisFile(`places-utm.${end}`));

it.each([
  ['places-feet.shp.zip', 'is a damaged or incomplete zip file'],
  ['town.kmz', 'is a damaged or incomplete zip file'],
  ['town.gpkg', 'is a damaged or incomplete GeoPackage'],
  ['places.kml', 'is a damaged or incomplete KML file'],
  ['places.parquet', 'is a damaged or incomplete Parquet file'],
  ['places.geojsonl', 'line 3: this is not valid JSON'],
  ['places.geojsons', 'line 3: this is not valid JSON'],
])('refuses %s when it is cut off', async (name, cause) => {
  await expect(asPlaces(cut(name))).rejects.toRefuse(cause);
});

describe('a Shapefile', () => {
  const shp = gisFile('places-utm.shp');

  it.each([
    ['without its .dbf', shp, parts('prj'), 'places-utm.shp lacks places-utm.dbf'],
    [
      'zipped without its .dbf',
      fileOf('p.zip', zipSync({ 'p.shp': gisBytes('places-utm.shp') })),
      [],
      'p.zip lacks p.dbf',
    ],
    [
      'with its .shp cut off',
      cut('places-utm.shp'),
      parts('dbf', 'prj'),
      'damaged or incomplete Shapefile',
    ],
    [
      'with its .dbf cut off',
      shp,
      [cut('places-utm.dbf'), ...parts('prj')],
      'damaged or incomplete Shapefile',
    ],
    [
      "with another's .dbf",
      shp,
      [fileOf('places-utm.dbf', gisBytes('roads-utm.dbf')), ...parts('prj', 'cpg')],
      'has 4 shapes but its .dbf has 8 rows',
    ],
    [
      'in an unknown projection',
      shp,
      [
        ...parts('dbf', 'cpg'),
        fileOf(
          'places-utm.prj',
          gisBytes('places-utm.prj').toString().replace('Transverse_Mercator', 'Orange_Peel'),
        ),
      ],
      '"WGS_1984_UTM_Zone_18N" is not a projection that Bestcorner knows',
    ],
    ['by its .dbf alone', gisFile('places-utm.dbf'), [], 'is one part of a Shapefile'],
  ])('is refused %s', async (_, file, companions, cause) => {
    await expect(asPlaces(file, { companions })).rejects.toRefuse(cause);
  });
});

it('refuses a file of the wrong geometry', async () => {
  await expect(asRoads(gisFile('places.parquet'))).rejects.toRefuse(
    'holds points, where lines are needed',
  );
  await expect(asRoads(gisFile('people-utm.tif'))).rejects.toRefuse('holds a raster');
  await expect(asPlaces(gisFile('people-utm.tif'))).rejects.toRefuse('holds a raster');
  await expect(asPlaces(gisFile('roads.kml'))).rejects.toRefuse(
    'holds lines, where places are points',
  );
  await expect(buildGisTown({ residents: gisSource('roads.kml') })).rejects.toRefuse('holds lines');
  const { city } = await buildGisTown();
  await expect(readPolygons(gisFile('places.kml'), extentOf(city), 'areas')).rejects.toRefuse(
    'holds points, where polygons are needed',
  );
});

it('says where a file lies that misses the town', async () => {
  const cause =
    'misses the town: it lies around 40.73, -73.99, and the roads around -34.60, -58.38.';
  await expect(buildTown({ places: [gisSource('places-feet.shp.zip')] })).rejects.toRefuse(cause);
  await expect(buildTown({ residents: gisSource('people-utm.tif') })).rejects.toRefuse(cause);
  await expect(buildTown({ residents: gisSource('zones.kml') })).rejects.toRefuse(
    'none of its 1,500 people is within 500',
  );
  for (const name of ['places.geojson', 'places-wkt.csv', 'places.kml', 'places.parquet'])
    await expect(buildTown({ places: [gisSource(name)] })).rejects.toRefuse(cause);
  const { city } = await buildTown({});
  await expect(readPolygons(gisFile('zones.kml'), extentOf(city), 'areas')).rejects.toRefuse(cause);
});

it.each([
  ['a.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'Excel file (.xls). Save it as .xlsx or CSV'],
  [
    'a.ods',
    zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet') }, { level: 0 }),
    '(.ods). Save it as .xlsx or CSV',
  ],
  [
    'a.zip',
    zipSync({ 'town.gdb/a00000001.gdbtable': strToU8('x') }),
    'a file geodatabase (.gdb). Convert it to GeoPackage',
  ],
  ['a.fgb', 'fgb\x03fgb\0', 'is FlatGeobuf. Convert it'],
  ['a.json', '{"type":"Topology","objects":{}}', 'is TopoJSON'],
  ['a.json', '{"geometryType":"esriGeometryPoint","features":[]}', 'is Esri JSON'],
  ['a.7z', Buffer.from('377abcaf271c', 'hex'), 'Unpack it first'],
  [
    'a.zip',
    zipSync({ 'letter.docx': strToU8('x') }),
    'nothing in it that can be read: "letter.docx"',
  ],
])('names the format of %s, which is not read', async (name, content, cause) => {
  await expect(asPlaces(fileOf(name, content))).rejects.toRefuse(cause);
  await expect(asRoads(fileOf(name, content))).rejects.toRefuse(cause);
});

it('does not take a Cyrillic header for the start of an old workbook', async () => {
  const header = Buffer.from([0xd0, 0xcf]); // РП in windows-1251
  const file = fileOf('a.csv', Buffer.concat([header, Buffer.from(',lon,lat\n1,-73.989,40.731')]));
  expect((await asPlaces(file, { encoding: 'windows-1251' })).report.places.total).toBe(1);
});

describe('a file of 3 GB', () => {
  /** Its bytes stand at both ends, since Parquet is read from its end. */
  const huge = (name) => {
    const bytes = gisBytes(name);
    const size = 3e9;
    const byteAt = (at) => bytes[at > size / 2 ? at - size + bytes.length : at];
    const getBytes = async (offset, length) =>
      Uint8Array.from({ length }, (_, at) => byteAt(offset + at));
    return { name, size, getBytes };
  };

  it('is read if its format can be read in part', async () => {
    const build = async (open) => {
      const residents = { file: open('people-utm.tif') };
      return (await buildGisTown({ places: [{ file: open('places.parquet') }], residents })).city;
    };
    const [city, expected] = [await build(huge), await build(gisFile)];
    expect([city.places, city.residents]).toEqual([expected.places, expected.residents]);
  });

  it.each(['places.geojsonl', 'places-feet.shp.zip'])('is refused as %s', async (name) => {
    await expect(asPlaces(huge(name))).rejects.toRefuse(/is too large.*2,000 MB/);
  });
});

describe('an archive that unpacks without end', () => {
  const zeros = zipSync({ 'a.csv': new Uint8Array(70e6).fill(48) }, { level: 1 });

  it('is refused by its stated size', async () => {
    await expect(asPlaces(fileOf('a.zip', zeros))).rejects.toRefuse('unpacks to too much');
  });

  it('is refused where it lies about its size', async () => {
    const lying = Buffer.from(zeros);
    for (const at of [22, lying.lastIndexOf('PK\x01\x02') + 24]) lying.writeUInt32LE(1000, at);
    await expect(asPlaces(fileOf('a.zip', lying))).rejects.toRefuse('damaged or incomplete zip');
  });

  it('is refused where it holds archives of archives', async () => {
    const nested = [1, 2, 3].reduce(
      (inner) => zipSync({ 'next.zip': inner }),
      gisBytes('places.kml'),
    );
    await expect(asPlaces(fileOf('a.zip', nested))).rejects.toRefuse(
      'nothing in it that can be read',
    );
  });
});

describe('bzip2', () => {
  const unpack = async (bytes) => {
    const chunks = [];
    for await (const chunk of readBytes(fileOf('a.bz2', bytes))) chunks.push(chunk);
    return Buffer.concat(chunks).toString();
  };
  // What `bzip2` makes of "abc", and of 40 million zeros.
  const abc = Buffer.from('QlpoOTFBWSZTWWSMu3MAAAABADgAIAAhmBmEYXckU4UJBkjLtzA=', 'base64');
  const zeros = Buffer.from(
    'QlpoOTFBWSZTWdv4lYYBMl8ICMAAABAACCAAMMwJqmmgSlFbUBKUV4u5IpwoSG38SsMA',
    'base64',
  );

  it('reads streams one after another, as parallel packers write them', async () => {
    expect(await unpack(Buffer.concat([abc, abc]))).toBe('abcabc');
  });

  it('is refused when cut off, or when it unpacks without end', async () => {
    await expect(unpack(abc.subarray(0, -5))).rejects.toRefuse('damaged or incomplete bzip2 file');
    await expect(unpack(Buffer.concat(Array(1000).fill(zeros)))).rejects.toRefuse(
      'unpacks to too much',
    );
  });
});
