import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { frame, pbfBlock, pbfHeader } from '../../../test/support/pbf-writer';
import {
  codes,
  gridNode,
  read,
  segmentsOf,
  toOverpass,
  toPbf,
  toXml,
  VILLAGE,
} from '../../../test/support/road-files';
import { withMessage } from '../../../test/support/words';
import { AddressCollector } from './address-collector';

const street = (id, nodes, tags = {}) => ({ id, nodes, tags: { highway: 'residential', ...tags } });
const inRow = (ids) => ids.map((id) => gridNode(id, id, 0));
const shapesOf = (data, kind) => data.background.shapes.find((shapes) => shapes.kind === kind);

describe.each([
  ['PBF', toPbf],
  ['uncompressed PBF', (elements) => toPbf(elements, 1)],
  ['XML', toXml],
  ['gzipped XML', (elements) => gzipSync(toXml(elements))],
  ['Overpass JSON', toOverpass],
])('OpenStreetMap as %s', (_, write) => {
  it('gives roads, places, a background and the credit', async () => {
    const data = await read(write(VILLAGE));
    expect(segmentsOf(data.roads)).toEqual([
      '10,50 10.001,50',
      '10.001,50 10.001,50.001',
      '10.001,50 10.002,50',
    ]);
    expect(data.roads.ways).toEqual([
      { name: 'High Street', kind: 'primary' },
      { name: null, kind: 'residential', bridge: true },
    ]);
    expect(data.places).toEqual([
      { id: 'w6', name: 'Bakery', category: 'Bakery', at: { x: 10.0035, y: 50.0025 } },
      {
        id: 'n5',
        name: 'Café <b> & "Co"',
        category: 'Café',
        brand: 'Co',
        at: { x: 10.0005, y: 50.0001 },
      },
      { id: 'r1', name: 'Zoo', category: 'Attraction', at: { x: 10.004, y: 50.003 } },
    ]);
    expect(data.background.labels).toEqual([{ name: 'Аксу', kind: 'town', x: 10.001, y: 50.0005 }]);
    expect([...shapesOf(data, 'park').firstPoint]).toEqual([0, 5, 9]);
    expect([...shapesOf(data, 'building').firstPoint]).toEqual([0, 4]);
    expect(data.credits).toEqual(['© OpenStreetMap contributors (ODbL)']);
    expect(data.notices).toEqual([]);
  });

  it('gives the house numbers of nodes, ways and relations', async () => {
    const at = (house, key = 'addr:street') => ({ 'addr:housenumber': house, [key]: 'Аксу' });
    const { addresses } = await read(
      write({
        nodes: [
          ...inRow([1, 2, 3, 4]),
          { ...gridNode(5, 5, 0), tags: at('1;3') },
          { ...gridNode(6, 6, 0), tags: { 'addr:housenumber': '9' } },
        ],
        ways: [
          street(1, [1, 2]),
          { id: 2, nodes: [1, 3], tags: at('5б', 'addr:place') },
          { id: 3, nodes: [2, 4], tags: {} },
        ],
        relations: [
          {
            id: 1,
            members: [{ ref: 3, role: 'outer' }],
            tags: { type: 'multipolygon', ...at('7') },
          },
        ],
      }),
    );
    expect(addresses).toMatchObject({ streets: ['Аксу'], houses: ['1;3', '5б', '7'] });
    expect([...addresses.x]).toEqual([1_000_500, 1_000_200, 1_000_300]);
  });

  it('breaks a way at a missing node, invents no shortcut, and counts it', async () => {
    const data = await read(
      write({ nodes: inRow([1, 2, 4, 5]), ways: [street(1, [1, 2, 3, 4, 5])] }),
    );
    expect(segmentsOf(data.roads)).toEqual(['10.001,50 10.002,50', '10.004,50 10.005,50']);
    expect(data.notices.map(withMessage)).toEqual([
      { code: 'missing-nodes', message: expect.stringContaining('lacks 1 point of 1 road') },
    ]);
  });

  it('reads unsorted, negative and very large ids', async () => {
    const nodes = [gridNode(12_345_678_901, 0, 0), gridNode(-7, 1, 0), gridNode(3, 2, 0)];
    const data = await read(write({ nodes, ways: [street(1, [3, -7, -7, 12_345_678_901])] }));
    expect(segmentsOf(data.roads)).toEqual(['10,50 10.001,50', '10.001,50 10.002,50']);
  });

  it('cuts roads and places to a box, and does not call the rest missing', async () => {
    const nodes = [...inRow([1, 2, 3, 900]), gridNode(901, 3, 0, { shop: 'books' })];
    const box = [10, 49, 10.0025, 51];
    const data = await read(write({ nodes, ways: [street(1, [1, 2, 3, 900])] }), undefined, {
      box,
    });
    expect(segmentsOf(data.roads)).toEqual(['10.001,50 10.002,50']);
    expect([data.places, data.notices]).toEqual([[], []]);
  });

  it('refuses a file that was cut short', async () => {
    const whole = Buffer.from(write(VILLAGE));
    await expect(read(whole.subarray(0, -9))).rejects.toRefuse(/cut short|incomplete/);
  });

  it('refuses a node off the globe, and a file without roads', async () => {
    const nodes = [{ id: 8, lon: 10, lat: 91 }];
    await expect(read(write({ nodes }))).rejects.toRefuse('roads: node 8 has no valid');
    await expect(read(write({ nodes: inRow([1]) }))).rejects.toRefuse('roads has no roads');
  });
});

describe('what Overpass and editors write', () => {
  const way = { type: 'way', ...street(1, [1, 2]) };
  const points = inRow([1, 2]);
  const readElements = (elements, rest = {}) => read(JSON.stringify({ elements, ...rest }));

  it('takes nodes that come after their ways, and twice', async () => {
    const nodes = points.map((node) => ({ type: 'node', ...node }));
    const data = await readElements([nodes[1], way, ...nodes]);
    expect(segmentsOf(data.roads)).toEqual(['10.001,50 10.002,50']);
    expect(codes(data)).toEqual([]);
  });

  it('takes positions written into the ways, and centres in place of outlines', async () => {
    const onward = { type: 'way', ...street(2, [2, 3]), geometry: inRow([2, 3]) };
    const mall = { type: 'way', id: 9, tags: { shop: 'mall' }, center: { lon: 10, lat: 50 } };
    const data = await readElements([{ ...way, geometry: points }, onward, mall]);
    expect([data.roads.x.length, data.roads.from.length]).toEqual([3, 2]);
    expect(data.places).toMatchObject([{ id: 'w9', category: 'Shopping mall', at: { x: 10 } }]);
  });

  it('takes the house number of a building that comes as its centre', async () => {
    const tags = { 'addr:housenumber': '4', 'addr:street': 'Mill Lane' };
    const house = { type: 'way', id: 9, tags, center: { lon: 10, lat: 50 } };
    const { addresses } = await readElements([{ ...way, geometry: points }, house]);
    expect([addresses.houses, addresses.y[0]]).toEqual([['4'], 5_000_000]);
  });

  it('keeps no house numbers past their limit', () => {
    const doors = new AddressCollector(undefined, 1);
    for (const x of [1, 2]) doors.add({ 'addr:housenumber': '4', 'addr:street': 'A' }, { x, y: 0 });
    expect([doors.overflowed, doors.finish()]).toEqual([true, undefined]);
  });

  it('forgives the case and spacing of what was typed by hand', async () => {
    const tags = { highway: ' Primary', name: 'Mill\u00a0Lane\n' };
    const { roads } = await readElements([{ ...way, tags, geometry: points }]);
    expect(roads.ways).toEqual([{ name: 'Mill Lane', kind: 'primary' }]);
  });

  it('refuses an element of an unknown type rather than lose it', async () => {
    await expect(readElements([way, { ...way, type: 'Way' }])).rejects.toRefuse(
      'roads, element 2:',
    );
  });

  it('dates the data', async () => {
    const osm3s = { timestamp_osm_base: '2024-05-31T23:59:00Z' };
    expect((await read(toOverpass(VILLAGE, { osm3s }))).dataDate).toBe('May 2024');
  });

  it('never makes a city of a reply with a remark', async () => {
    const remark = 'runtime error: Query timed out';
    const xml = toXml(VILLAGE).replace('</osm>', `<remark>${remark}</remark></osm>`);
    await expect(read(toOverpass(VILLAGE, { remark }))).rejects.toRefuse(/incomplete.*timed out/);
    await expect(read(xml)).rejects.toRefuse(/incomplete.*timed out/);
  });

  it('leaves out what was deleted in an editor', async () => {
    const xml = toXml(VILLAGE).replace('<way id="2"', '<way action="delete" id="2"');
    expect((await read(xml)).roads.from).toHaveLength(2);
  });
});

describe('PBF files that cannot be read', () => {
  it('notices an altered byte by its checksum', async () => {
    const bytes = toPbf(VILLAGE);
    bytes[bytes.length - 1] ^= 1;
    await expect(read(bytes)).rejects.toRefuse('roads is damaged in block 2');
  });

  it('names a history file and an unknown compression', async () => {
    await expect(read(pbfHeader(['HistoricalInformation']))).rejects.toRefuse(
      'HistoricalInformation',
    );
    await expect(read(Buffer.concat([pbfHeader(), pbfBlock(VILLAGE, 7)]))).rejects.toRefuse(
      'osmium',
    );
  });

  it('refuses blocks that unpack to too much, alone or together', async () => {
    const blocks = (megabytes, count) =>
      Buffer.concat([
        pbfHeader(),
        ...Array(count).fill(frame('OSMData', Buffer.alloc(megabytes * 1e6))),
      ]);
    await expect(read(blocks(40, 1))).rejects.toRefuse('damaged in block 2');
    await expect(read(blocks(10, 40))).rejects.toRefuse('unpacks to too much');
  });
});

describe('the sea', () => {
  const coast = (nodes) => ({
    nodes: [
      gridNode(1, 0, 5),
      gridNode(2, 9, 5),
      gridNode(3, 0, 0),
      gridNode(4, 4, 1),
      gridNode(5, 9, 0),
    ],
    ways: [street(1, [1, 2]), { id: 2, nodes, tags: { natural: 'coastline' } }],
  });

  it('lies to the right of the coast', async () => {
    const { coordinates } = shapesOf(await read(toXml(coast([3, 4, 5]))), 'water');
    expect(Math.max(...coordinates)).toBe(500_010_000);
  });

  it('is left out if it would flood the streets', async () => {
    const data = await read(toXml(coast([5, 4, 3])));
    expect(data.background.shapes.map(({ kind }) => kind)).toEqual(['coast']);
  });
});
