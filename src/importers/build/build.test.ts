import { gzipSync, inflateRawSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { buildTown, csv, fileOf, townRoads, townTables } from '../../../test/support/tables';
import { said, withReasons } from '../../../test/support/words';
import { decodeCity, encodeCity } from '../../engine/city/format';
import { customerCount } from '../../engine/customers/types';
import { buildFromFiles } from './build';

const table = (name, text, options) => ({ file: fileOf(name, text), ...options });
const tables = townTables();
const places = [table('places.csv', csv(tables.places))];
const checkins = table('checkins.csv', csv(tables.checkins));
const profiles = table('profiles.csv', csv(tables.profiles));
const codes = ({ report }) => report.notices.map(({ code }) => code);
const counts = ({ city }) => city.places.map((_, index) => customerCount(city.customers, index));

describe('a new city', () => {
  it('has no customers without check-ins, and says so', async () => {
    const built = await buildTown({ places });
    expect(built.city).toMatchObject({ customers: null, meta: { name: 'town', examples: [] } });
    expect(said(built.report.summary.at(-1))).toContain('every place counts the same');
  });

  it('refuses profiles without check-ins, of which it could use nothing', async () => {
    await expect(buildTown({ places, profiles })).rejects.toRefuse(/^profiles.csv .* check-ins/);
  });

  it('keeps a rival without a count as a rival of the usual size', async () => {
    const rows = ['10', '20', '90', ''].map((count, at) => `r${at},${count},-34.6,-58.38${at}`);
    const rivals = table('r.csv', ['id,count,lat,lon', ...rows].join('\n'), { tag: 'negative' });
    const { scenario } = await buildTown({ places: [rivals] });
    expect(scenario.negative.at(-1)).toEqual({ id: 'r3', influence: 20 });
  });

  it('has an id that depends on its roads alone', async () => {
    const text = await townRoads().text();
    const id = async (name, content) =>
      (await buildFromFiles({ roads: { file: fileOf(name, content) } })).city.meta.id;
    const { meta } = (await buildTown({ places, name: 'Mine' })).city;
    expect(await id('other.json.gz', gzipSync(text))).toBe(meta.id);
    expect(await id('town.geojson', text.replaceAll('-58.36', '-58.361'))).not.toBe(meta.id);
  });

  it('leaves out and reports a place 5.7 km from a road, unless the limit is raised', async () => {
    const far = [table('far.csv', 'name,lat,lon\nFarm,-34.52874,-58.38\nBar,-34.6,-58.38')];
    const { city, report } = await buildTown({ places: far });
    expect(city.places).toMatchObject([{ name: 'Bar' }]);
    expect(withReasons(report.tables[0]).skipped).toEqual([
      {
        reason: expect.stringContaining('500 m'),
        count: 1,
        examples: [expect.stringMatching(/^row 2 .*Farm.* 5,700 m/)],
      },
    ]);
    expect((await buildTown({ places: far, maxJoinDistance: 6000 })).city.places).toHaveLength(2);
  });

  it('refuses a table of the next town, of which no place finds a street', async () => {
    const next = [table('next.csv', 'name,lat,lon\nFarm,-34.52874,-58.38')];
    await expect(buildTown({ places: next })).rejects.toRefuse(/^next.csv has nothing .* 5,700 m/);
  });

  it('stops at a node that the roads do not have', async () => {
    const roads = {
      file: fileOf('a.cedge', '1 1 2 10'),
      nodes: fileOf('a.cnode', '1 0 0\n2 1000 0'),
    };
    await expect(
      buildFromFiles({ roads, places: [table('p.csv', 'id,node\na,1\nb,9')] }),
    ).rejects.toRefuse('p.csv, row 3: the roads have no node 9');
  });

  it('keeps apart the places of two files that use the same ids, and spells a category one way', async () => {
    const built = await buildTown({
      places: [
        table('shops.csv', 'id,type,lat,lon\n1,School,-34.6,-58.38'),
        table('schools.csv', 'id,lat,lon\n1,-34.61,-58.38', { category: 'school' }),
      ],
    });
    expect(built.city.places.map(({ id, category }) => [id, category])).toEqual([
      ['1', 'School'],
      ['schools:1', 'School'],
    ]);
    expect(codes(built)).toEqual(['ids-renamed']);
  });

  it('brings a list in tagged, with its counts as influences', async () => {
    const text = 'id,customers,lat,lon\na,120,-34.6,-58.38\nb,,-34.61,-58.38\nfar,9,-35,-58';
    const built = await buildTown({
      places: [
        table('homes.csv', text, { tag: 'positive' }),
        table('rivals.csv', 'id,lat,lon\nr,-34.6,-58.37', { tag: 'negative' }),
      ],
    });
    expect([built.scenario.positive, built.scenario.negative]).toEqual([
      [{ id: 'a', influence: 120 }],
      [{ id: 'r' }],
    ]);
    expect(JSON.stringify([built.city.meta, built.city.places])).not.toContain(':120');
    expect(codes(built)).toEqual(['untagged']);
  });

  it('reports progress by stage, and takes and gives only what can be cloned', async () => {
    const stages = new Set();
    const built = await buildFromFiles(
      { roads: { file: townRoads() }, places, checkins, profiles },
      (stage) => stages.add(said(stage)),
    );
    expect([...stages]).toEqual(
      expect.arrayContaining([
        'Reading town.geojson',
        'Reading checkins.csv',
        'Grouping customers',
      ]),
    );
    expect(structuredClone(built)).toStrictEqual(built);
  });
});

describe('customers', () => {
  it('counts what matched a place and a profile', async () => {
    const extra = [
      ['stranger', 'GYM', ''],
      ['MEMBER-1000', 'bar sur', ''],
      ['member-1001', 'elsewhere', ''],
    ];
    const built = await buildTown({
      places,
      profiles,
      checkins: table('c.csv', csv([...tables.checkins, ...extra])),
    });
    expect(built.report.checkins).toEqual({
      checkins: 123,
      atPlaces: 122,
      withProfile: 122,
      customers: 61,
      customersWithProfile: 60,
      placesVisited: 3,
    });
    expect(counts(built)).toEqual([24, 25, 25]);
    expect(built.city.customers.simulated).toBe(false);
    expect(said(built.report.notices[0])).toContain('"elsewhere" (row 124)');
  });

  it('warns of ids that differ only in letter case and share no profile', async () => {
    const built = await buildTown({
      places,
      checkins: table('c.csv', 'user,place\naX,gym\nAx,gym'),
    });
    expect([counts(built)[1], codes(built)[0]]).toEqual([2, 'ids-differ-in-case']);
  });

  it('warns when the profiles are of other people', async () => {
    expect(
      codes(await buildTown({ places, checkins, profiles: table('p.csv', 'user,age\nx,1\ny,2') })),
    ).toContain('no-profile-matched');
  });

  it('makes places of the venues on the map, but not of homes or of an id that is taken', async () => {
    const text =
      'user,venue,category,lat,lon\nu,v1,Bar,-34.6,-58.37\nu,v2,Home (private),-34.6,-58.39\nu,v3,Bar,40.7,-74\nu,gym,Zoo,-34.58,-58.4\nu,007,,-34.6,-58.382';
    const built = await buildTown({ places, checkins: table('c.csv', text) });
    expect(built.city.places.slice(3).map(({ id }) => id)).toEqual(['v1', 'c:gym']);
    expect(counts(built)).toEqual([1, 0, 0, 1, 1]);
  });

  it("takes one shop's till export, and says that it cannot tell places apart", async () => {
    const till = csv(tables.checkins.map(([user, , time]) => [user, time]));
    const byName = await buildTown({
      places,
      checkins: table('till.csv', till, { shop: 'Gimnasio' }),
    });
    expect(counts(byName)).toEqual([0, 60, 0]);
    expect(codes(byName)).toContain('one-shop');
    expect(
      counts(
        await buildTown({
          checkins: table('till.csv', till, { shop: { name: 'Mine', x: -58.38, y: -34.6 } }),
        }),
      ),
    ).toEqual([60]);
    expect(
      counts(
        await buildTown({
          places: [table('p.csv', csv(tables.places.slice(0, 2)))],
          checkins: table('till.csv', till),
        }),
      ),
    ).toEqual([60]);
    await expect(
      buildTown({ places, checkins: table('till.csv', till, { shop: 'Nowhere' }) }),
    ).rejects.toRefuse('its shop, "Nowhere"');
  });

  it('leaves no user id, check-in or small group in the city file', async () => {
    const named = tables.profiles.map((row, index) => [
      ...row,
      index ? `Surname${index % 3}` : 'surname',
      index === 1 ? 'unicyclist' : index ? `job${index % 2}` : 'job',
    ]);
    const build = async (visits) =>
      (
        await buildTown({
          places,
          checkins: table('c.csv', csv(visits)),
          profiles: table('p.csv', csv(named)),
        })
      ).city;
    const city = await build(tables.checkins);
    const stored = inflateRawSync(encodeCity(city).subarray(28)).toString('latin1');
    expect(stored).toContain('job1');
    expect(stored).not.toMatch(/member-|Surname|unicyclist|2024-03/);
    expect(Math.min(...city.customers.groupSizes)).toBeGreaterThanOrEqual(5);
    // Repeat visits at other times change nothing, so the file cannot hold visits in any form.
    const more = tables.checkins.slice(1).map(([user, place]) => [user, place, '2025-01-01 03:00']);
    expect(encodeCity(await build([...tables.checkins, ...more]))).toEqual(encodeCity(city));
  });
});

describe('adding to a city', () => {
  const stored = async () =>
    decodeCity(encodeCity((await buildTown({ places, checkins, profiles })).city));

  it('keeps its id, places and customers, and does not change what it was given', async () => {
    const city = await stored();
    const text =
      'id,name,lat,lon\nnew,Kiosk,-34.6,-58.37\ngym,Gimnasio,-34.61,-58.37\n007,Another,-34.62,-58.4';
    const built = await buildFromFiles({ city, places: [table('more.csv', text)] });
    expect(built.city.meta).toEqual(city.meta);
    expect(built.city.places.map(({ id, x }) => [id, x])).toEqual([
      ['007', -58.3816],
      ['gym', -58.37],
      ['9007199254740993123', -58.39],
      ['new', -58.37],
      ['more:007', -58.4],
    ]);
    expect(counts(built)).toEqual([24, 24, 24, 0, 0]);
    expect(built.report.places).toEqual({ total: 5, added: 2, updated: 1 });
    expect(encodeCity(city)).toEqual(encodeCity(await stored()));
    const again = await buildFromFiles({ city: built.city, places: [table('more.csv', text)] });
    expect(again.city.places).toEqual(built.city.places);
  });

  it('replaces its customers only when told to, and never with none', async () => {
    const city = await stored();
    const request = { city, checkins: table('c.csv', 'user,place\na,gym') };
    await expect(buildFromFiles(request)).rejects.toRefuse(
      /c.csv would replace.*--replace-customers/,
    );
    const built = await buildFromFiles({ ...request, replaceCustomers: true });
    expect([counts(built), codes(built)[0]]).toEqual([[0, 1, 0], 'customers-replaced']);
    await expect(
      buildFromFiles({ city, checkins: table('c.csv', 'user,place\na,b'), replaceCustomers: true }),
    ).rejects.toRefuse('keeps the customers that it has');
  });
});
