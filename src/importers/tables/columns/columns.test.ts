// Columns as publishers spell them, of which no list has the names.
import { describe, expect, it } from 'vitest';
import { buildGisTown, sentences } from '../../../../test/support/gis-files';
import { fileOf, TOWN, workbook } from '../../../../test/support/tables';
import { said } from '../../../../test/support/words';
import { previewFile } from '../../build/preview';
import { readCheckins } from '../checkins/checkins';
import { openTable } from '../open';
import { TableReader } from '../table-reader';

const reader = async (text, role, corrections = {}) =>
  new TableReader(await openTable(fileOf('t.csv', text), corrections), role, corrections);
const columnFor = async (meaning, text, role = 'places') => {
  const { table, meanings } = await reader(text, role);
  return table.columns[meanings.indexOf(meaning)];
};
const AT = '-73.989,40.731';
const build = (text, more) => buildGisTown({ places: [{ file: fileOf('t.csv', text), ...more }] });

describe('the count', () => {
  it.each([
    'TOTPOP',
    'Pop_2020',
    'poblacion_total',
    'Población',
    'Einwohnerzahl',
    'ASUKKAITA',
    'AANT_INW',
    'nb_habitants',
    'Total persons',
    'P1_001N',
    'Население',
    'loyalCustomers',
    'Total',
  ])('is %s', async (name) => {
    expect(
      await columnFor('count', `lon,lat,zip_code,${name},pop_density\n${AT},10003,12,9000`),
    ).toBe(name);
  });

  it.each([
    ['pop_density', 9],
    ['pop_pct', 9],
    ['population_id', 9],
    ['popularity', 9],
    ['county', 9],
    ['total_sales', 9],
    ['pop_place', 'Harlem'],
  ])('is not %s', async (name, value) => {
    expect(await columnFor('count', `lon,lat,${name}\n${AT},${value}`)).toBeUndefined();
  });

  it('is the whole and not a part, and the later year', async () => {
    expect(await columnFor('count', `lon,lat,pop_male,pop_all,pop_0_14\n${AT},5,12,3`)).toBe(
      'pop_all',
    );
    expect(await columnFor('count', `lon,lat,POP2010,POP2020\n${AT},15,12`)).toBe('POP2020');
  });

  it('names every column of numbers that is passed over under a tag, and as unused without one', async () => {
    const text = `name,store_code,lon,lat,v1,v2\nA,17,${AT},5,6`;
    expect(sentences(await build(text, { tag: 'positive' }))).toEqual([
      't.csv: "v1", "v2" were passed over. Without a count, every place counts the same. If one of them should be the count, say so (--column "v1=count").',
    ]);
    expect(sentences(await build(text))).toEqual([expect.stringContaining('"v2" were not used')]);
    expect(sentences(await build(text, { tag: 'positive', columns: { v2: 'count' } }))).toEqual([
      expect.stringContaining('"v1" was not used'),
    ]);
  });
});

describe('a position', () => {
  it.each([
    ['INTPTLON20', 'INTPTLAT20'],
    ['Longitude_WGS84', 'Latitude_WGS84'],
    ['centroid_x', 'centroid_y'],
    ['XKOORD', 'YKOORD'],
    ['shopLng', 'shopLat'],
  ])('is in %s and %s', async (x, y) => {
    const { city } = await build(`name,population,${y},${x}\nA,12,40.731,-73.989`);
    expect(city.places).toMatchObject([{ x: -73.989, y: 40.731 }]);
  });

  it('is taken from two nameless columns of angles, with a warning', async () => {
    const built = await build('name,c1,c2\nA,-73.98912,40.73101');
    expect(built.city.places).toMatchObject([{ x: -73.98912, y: 40.73101 }]);
    expect(sentences(built)[0]).toContain('by its values alone');
  });

  it.each([
    '"MULTIPOLYGON (((-73.99 40.73, -73.988 40.73, -73.988 40.732, -73.99 40.73)))"',
    '"{""type"":""Point"",""coordinates"":[-73.989,40.731]}"',
    '01010000009eefa7c64b7f52c021b07268915d4440',
  ])('is the middle of %s', async (cell) => {
    const { city } = await build(`name,the_geom\nA,${cell}`);
    expect(city.places).toMatchObject([
      { x: expect.closeTo(-73.989, 9), y: expect.closeTo(40.731, 9) },
    ]);
  });
});

it.each([
  ['names,categories', `"{""primary"":""Joe's""}","{""primary"":""coffee_shop""}"`],
  ['names,categories', `"{'primary': ""Joe's"", 'common': None}","{'primary': 'coffee_shop'}"`],
  ['names.primary,basic_category', "Joe's,cafe"],
  ['BUSINESS_NM_NAME,fsq_category_labels', `Joe's,"[Dining and Drinking > Café]"`],
])('finds the name and the category in %s', async (header, cells) => {
  expect((await build(`${header},lon,lat\n${cells},${AT}`)).city.places).toMatchObject([
    { name: "Joe's", category: 'Café' },
  ]);
});

it("takes Foursquare's places for places, although they have e-mail addresses", async () => {
  const text = `fsq_place_id,name,longitude,latitude,date_created,email\n4b01,Oven,${AT},2012-01-01,a@b.c`;
  expect((await previewFile(fileOf('t.csv', text))).role).toBe('places');
});

it('names a column of text that might have been the name', async () => {
  expect(sentences(await build(`rotulo,lon,lat\nBar Sur,${AT}`))).toEqual([
    expect.stringContaining('"rotulo" was passed over. No column was found for the name'),
  ]);
});

it.each([
  ['business_status', 'OPERATIONAL', 'CLOSED_PERMANENTLY'],
  ['operating_status', 'temporarily_closed', 'permanently_closed'],
  ['is_open', '1', '0'],
  ['Closed', 'no', 'yes'],
  ['ClosureDate', '2999-01-01', '03/01/2021'],
])('leaves out a place that %s shows to be closed', async (name, open, shut) => {
  const { city } = await build(`id,lon,lat,${name}\na,${AT},${open}\nb,${AT},${shut}`);
  expect([city.places.map(({ id }) => id), city.meta.retired]).toMatchObject([
    ['a'],
    [{ id: 'b' }],
  ]);
});

it('keeps a place that is only closed on Sundays', async () => {
  expect(
    (await build(`id,lon,lat,closed_sundays,sunday\na,${AT},yes,closed`)).city.places,
  ).toHaveLength(1);
});

it('keeps the id that a place had when its name was passed over', async () => {
  const [before] = (await build(`lon,lat\n${AT}`)).city.places;
  const { city } = await build(`Shop Sign Name,lon,lat\nBar Sur,${AT}`);
  expect(city.meta.retired).toEqual([{ id: before.id, now: city.places[0].id }]);
});

describe('a workbook', () => {
  const homes = (...counts) =>
    fileOf(
      't.xlsx',
      workbook({
        A: [
          ['id', 'lon', 'lat', 'count'],
          ...counts.map((count, id) => [`p${id}`, -73.989, 40.731, count]),
        ],
      }),
    );
  const tagged = (file) => buildGisTown({ places: [{ file, tag: 'positive' }] });

  it('reads the text 1,200 as the other numbers settle it, or asks', async () => {
    const built = await tagged(homes('1,200', 30, '950'));
    expect(built.scenario.positive.map(({ influence }) => influence)).toEqual([1200, 30, 950]);
    expect(sentences(built)).toEqual([expect.stringContaining('"1,200" was read as 1200')]);
    await expect(tagged(homes('1,200', 2.5))).rejects.toRefuse('say which the decimal mark is');
  });

  it.each(['1', 'true'])('counts its dates from 1904 where date1904="%s"', async (flag) => {
    const bytes = workbook(
      {
        A: [
          ['user', 'time'],
          ['a', { serialDate: 43_904.5 }],
        ],
      },
      `<workbookPr date1904="${flag}"/>`,
    );
    expect((await openTable(fileOf('t.xlsx', bytes), {})).sample[0].cells[1]).toBe(
      '2024-03-15 12:00:00',
    );
  });
});

describe('check-ins', () => {
  const read = async (text) => {
    const table = await reader(text, 'checkins');
    return { ...(await readCheckins(table, TOWN)), notices: table.notices.map(said) };
  };

  it.each(['Asia/Tokyo', '540', '+09:00', 'UTC+9'])(
    'are made local by a timezone of %s',
    async (zone) => {
      const { hour, venues, notices } = await read(
        `user,spotid,spotname,time,timezone\na,1,Bar Sur,2024-03-16T10:30:00Z,${zone}`,
      );
      expect([hour[0], venues[0].name, notices]).toEqual([19, 'Bar Sur', []]);
    },
  );

  it('warn of an empty time column', async () => {
    expect((await read('user,place,time\na,1,\nb,1,')).notices).toEqual([
      expect.stringContaining('"time" is empty in every row'),
    ]);
  });

  it.each(['Home (private)', '4bf58dd8d48988d103941735', 'Casa (privada)'])(
    'know a private home by %s in any column',
    async (cell) => {
      expect(
        (await read(`user,place,x7\na,1,${cell}\na,2,Bar`)).venues.map(({ isHome }) => isHome),
      ).toEqual([true, false]);
    },
  );
});
