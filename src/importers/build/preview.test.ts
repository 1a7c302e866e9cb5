import { describe, expect, it } from 'vitest';
import {
  buildTown,
  csv,
  fileOf,
  TOWN,
  townRoads,
  townTables,
  workbook,
} from '../../../test/support/tables';
import { said } from '../../../test/support/words';
import { encodeCity } from '../../engine/city/format';
import { previewFile } from './preview';

const { places, checkins, profiles } = townTables();
const preview = (content, options, name = 'data') => previewFile(fileOf(name, content), options);

describe('previewFile', () => {
  it.each([
    ['places', csv(places)],
    ['places', 'id,x,y\n1,2,3'],
    ['places', 'area,lat,lon,customers\nNorth,-34.59,-58.39,120\nSouth,-34.62,-58.37,30'],
    ['checkins', 'user,place,hour,weekend\n1,2,9,0\n1,3,20,1'],
    ['profiles', 'id,age,income,children\n1,34,2100,0\n2,51,3400,2'],
    ['roads', 'Edge ID,Start Node ID,End Node ID,L2 Distance\n0,1,2,57.4'],
    ['roads', 'u,v,key,length\n1,2,0,3'],
    ['places', workbook({ Shops: places })],
    [
      'places',
      '{"type":"FeatureCollection","features":[{"type":"Feature","geometry":{"type":"Point","coordinates":[1,2]}}]}',
    ],
    ['checkins', csv(checkins)],
    ['checkins', csv(checkins.slice(1))],
    ['checkins', '0\t2010-07-19T13:55:27Z\t-34.6001\t-58.3816\t15\n'],
    ['profiles', csv(profiles)],
    ['profiles', '1\tmale\t419\t377\n2\tfemale\t964\t1593\n'],
    ['profiles', 'userID,latitude,longitude,smoker\nU1,22.1,-100.9,false\nU2,22.2,-100.8,true'],
    ['roads', 'u,v,length\n1,2,3'],
    ['roads', '0 1 2 57.4\n1 2 3 29.7\n'],
    ['nodes', 'osmid,y,x\n1,2,3'],
    ['nodes', '0 769.9 2982.9\n1 863.2 3005.2\n'],
    ['scenario', '{"version": 1, "positive": []}'],
  ])('tells %s by content (%#)', async (role, content) => {
    expect(await preview(content)).toMatchObject({ role, problem: null });
  });

  it.each([
    ['Nº ticket;Tienda;Tarjeta cliente;Tipo cliente', 'ignore place user ignore'],
    ['Receipt,Store Code,Loyalty Card No.,Customer name', 'ignore place user ignore'],
    ['Bon;Filial-Nr.;Kunden-Nr.;Kundengruppe', 'ignore place user ignore'],
    ['Code;Lat;Lon;Customers per month', 'id lat lon count'],
    ['Store No;Lat;Lon;Number of households', 'id lat lon count'],
    ['Postal code;Lat;Lon;Customer rating', 'name lat lon ignore'],
  ])('understands the columns %s', async (header, meanings) => {
    const row = header.includes(';') ? '1;2;3;4' : '1,2,3,4';
    const { columns } = await preview(`${header}\n${row}`);
    expect(columns.map(({ meaning }) => meaning).join(' ')).toBe(meanings);
  });

  it('asks about a count that could be a thousand or one, before its place is left out', async () => {
    const text = 'lat;lon;customers\n1;2;1.200';
    expect(said((await preview(text)).problem)).toMatch(
      /"1.200" in column "customers".*decimal mark/,
    );
    expect((await preview(text, { decimalMark: ',' })).problem).toBeNull();
  });

  it('tells lines and city files', async () => {
    expect(await previewFile(townRoads())).toMatchObject({ role: 'roads', needsNodes: false });
    expect((await preview(encodeCity((await buildTown({})).city))).role).toBe('city');
  });

  it('shows meanings, rows and positions, as they would be corrected against the roads', async () => {
    const shown = await preview('name,lat,lon,notes\nA,-58.38,-34.6\nB,soon,,x', { extent: TOWN });
    expect(shown).toMatchObject({
      columns: ['name', 'lat', 'lon', 'ignore'].map((meaning) => ({ meaning })),
      rows: [
        ['A', '-58.38', '-34.6', ''],
        ['B', 'soon', '', 'x'],
      ],
      positions: [{ name: 'A', x: -58.38, y: -34.6 }],
      geographic: true,
      notices: [{ code: 'coordinates-swapped' }],
    });
    expect(structuredClone(shown)).toStrictEqual(shown);
    expect(await preview('name,x,y\nA,373000,6170000')).toMatchObject({
      geographic: false,
      positions: [{ x: 373_000 }],
    });
  });

  it('lists the levels of word columns, in the order that the user gives', async () => {
    const order = ['coche', 'autobús', 'a pie'];
    expect(
      (await preview(csv(profiles), { order: { transport: order } })).columns.slice(2),
    ).toEqual([
      { name: 'height', meaning: 'number' },
      { name: 'budget', meaning: 'ordered', levels: ['low', 'medium', 'high'] },
      { name: 'transport', meaning: 'ordered', levels: order },
    ]);
  });

  it('asks for the shop of a till export', async () => {
    expect(await preview('card,date\n1,2024-01-01\n1,2024-01-02')).toMatchObject({
      role: 'checkins',
      needsShop: true,
      problem: null,
    });
  });

  it('still shows a table that it cannot make out, so that the user can correct it', async () => {
    const text = 'Ort,Oben,Quer\nA,48.1,11.5';
    const shown = await preview(text);
    expect({ ...shown, problem: said(shown.problem) }).toMatchObject({
      role: null,
      rows: [['A', '48.1', '11.5']],
      problem: expect.stringContaining('Say whether'),
    });
    expect(said((await preview(text, { role: 'places' })).problem)).toContain(
      'no column for a position',
    );
    expect(
      await preview(text, { role: 'places', columns: { Oben: 'lat', Quer: 'lon' } }),
    ).toMatchObject({ problem: null, positions: [{ x: 11.5, y: 48.1 }] });
  });
});
