import { describe, expect, it } from 'vitest';
import { csv, fileOf, townRoads, townTables } from '../../../../test/support/tables';
import { buildFromFiles } from '../../../importers/build/build';
import { previewFile } from '../../../importers/build/preview';
import { findObstacle, requestOf } from './request';

const tables = townTables();
const FILES = {
  roads: townRoads(),
  edges: fileOf('edges.csv', 'u,v,length\n1,2,10\n'),
  places: fileOf('places.csv', csv(tables.places)),
  shop: fileOf('shop.csv', csv(tables.places.slice(0, 2))),
  visits: fileOf('visits.csv', csv(tables.checkins)),
  till: fileOf('till.csv', csv(tables.checkins.map(([user, , time]) => [user, time]))),
  members: fileOf('members.csv', csv(tables.profiles)),
  scenario: fileOf('plan.json', '{"version":1,"positive":[]}'),
  empty: fileOf('empty.csv', ''),
};

const entriesOf = (names) =>
  Promise.all(
    names.split(' ').map(async (id) => ({
      id,
      file: FILES[id],
      corrections: {},
      reading: false,
      preview: await previewFile(FILES[id]),
    })),
  );

describe('what stands in the way of a build', () => {
  it.each([
    ['places', false, /needs its roads/],
    ['edges', false, /edges.csv has no positions/],
    ['roads edges', false, /town.geojson and edges.csv both hold roads/],
    ['roads places', true, /town.geojson holds roads/],
    ['visits till', true, /both hold check-ins/],
    ['members', true, /Profiles need check-ins/],
    ['roads places till', false, /Say which shop/],
    ['roads scenario', false, /plan.json needs a look/],
    ['roads empty', false, /empty.csv needs a look/],
  ])('%s (adding: %s)', async (names, adding, message) => {
    expect(findObstacle({ entries: await entriesOf(names) }, adding)).toMatch(message);
  });

  it.each(['roads', 'roads shop till', 'members visits places roads'])(
    'nothing for %s, which then builds',
    async (names) => {
      const entries = await entriesOf(names);
      expect(findObstacle({ entries }, false)).toBeNull();
      const { report } = await buildFromFiles(requestOf({ entries, name: '', habits: false }));
      expect(report.tables).toHaveLength(entries.length - 1);
    },
  );

  it('a box that is inside out', async () => {
    const [roads] = await entriesOf('roads');
    expect(findObstacle({ entries: [{ ...roads, box: [1, 0, 0, 1] }] }, false)).toMatch(/a look/);
  });
});
