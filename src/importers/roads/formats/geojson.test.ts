import { describe, expect, it } from 'vitest';
import {
  codes,
  collection,
  lineFeature,
  read,
  segmentsOf,
} from '../../../../test/support/road-files';
import { withMessage } from '../../../../test/support/words';
import { buildCity } from '../../../engine/city/build';
import { seededRandom } from '../../../engine/random';

const line = (text, properties) =>
  lineFeature(
    text.split(' ').map((point) => point.split(',').map(Number)),
    properties,
  );
const readLines = (features, options) => read(collection(features), undefined, options);
const build = (roads) =>
  buildCity({ meta: { id: 'a', name: 'A', credits: [], examples: [] }, roads });
const isConnected = (roads) => build(roads).notices.length === 0;
const crs = (name) => ({ crs: { type: 'name', properties: { name } } });

describe('GeoJSON lines', () => {
  it('reads names and kinds in any case, and leaves out what is no road', async () => {
    const data = await readLines([
      line('10,50,7 10.001,50,8', {
        NAME: 'Mill Lane',
        fclass: 'primary',
        bridge: 'F',
        tunnel: 'T',
      }),
      line('10,51 10.001,51', { waterway: 'river' }),
      line('10,52 10.001,52', { highway: 'proposed' }),
      { type: 'Feature', properties: null, geometry: { type: 'Point', coordinates: [10, 50] } },
      { type: 'Feature', properties: null, geometry: null },
    ]);
    expect(data.roads).toMatchObject({
      geographic: true,
      unit: 'metres',
      ways: [{ name: 'Mill Lane', kind: 'primary', tunnel: true }],
    });
    expect(data.notices.map(withMessage)).toEqual([
      { code: 'not-roads', message: expect.stringContaining('4 features') },
    ]);
  });

  it('reads a bare geometry, and a street drawn in both directions once', async () => {
    const coordinates = [
      [
        [0, 0],
        [100, 0],
      ],
      [
        [100, 0],
        [0, 0],
      ],
    ];
    const { roads } = await read(JSON.stringify({ type: 'MultiLineString', coordinates }));
    expect([segmentsOf(roads), roads.geographic, roads.unit]).toEqual([
      ['0,0 100,0'],
      false,
      'metres',
    ]);
  });

  it('connects through a repeated coordinate and a line of length 0, with no NaN', async () => {
    const { roads } = await readLines([
      line('0,0 50,0 50,0 100,0'),
      line('100,0 100,0'),
      line('100,0 200,0'),
    ]);
    const { city, notices } = build(roads);
    expect(notices).toEqual([]);
    expect([...city.network.edgeLength].map((ticks) => ticks / city.network.ticksPerUnit)).toEqual([
      200,
    ]);
  });

  it('turns Web Mercator into degrees, and leaves a local grid as metres', async () => {
    const features = [line('1113194.908,6446275.841 1113294.908,6446275.841')];
    const { roads } = await read(collection(features, crs('urn:ogc:def:crs:EPSG::3857')));
    expect([roads.geographic, roads.x[0].toFixed(6), roads.y[0].toFixed(6)]).toEqual([
      true,
      '10.000000',
      '50.000000',
    ]);
    expect((await read(collection(features, crs('local')))).roads.geographic).toBe(false);
  });

  it('takes degrees as degrees under a national datum', async () => {
    const features = [line('151.2,-33.8 151.201,-33.8')];
    const { roads, notices } = await read(collection(features, crs('urn:ogc:def:crs:EPSG::7844')));
    expect([roads.geographic, notices]).toEqual([true, []]);
  });

  it('keeps Web Mercator lines near Greenwich when it cuts to a box', async () => {
    const text = collection([line('100,6710000 200,6710000')], crs('EPSG:3857'));
    expect((await read(text, undefined, { box: [-1, 51, 1, 52] })).roads.from).toHaveLength(1);
  });

  it('keeps a line that says it is no railway or boundary', async () => {
    const { roads } = await readLines([line('0,0 100,0', { RAILWAY: 'N', boundary: false })]);
    expect(roads.from).toHaveLength(1);
  });

  it('takes long strokes as degrees only if the file says so', async () => {
    const features = [line('10,50 12,50')];
    expect((await read(collection(features))).roads.geographic).toBe(false);
    expect((await read(collection(features, crs('EPSG:4326')))).roads.geographic).toBe(true);
  });

  it('says when it has put lines on a plane, as for any other format', async () => {
    expect(codes(await readLines([line('0,0 500,0')]))).toEqual(['system-unstated']);
  });

  it('takes coordinates written as text', async () => {
    const { roads } = await readLines([
      lineFeature([
        ['0', '0'],
        ['100.5', '0'],
      ]),
    ]);
    expect(segmentsOf(roads)).toEqual(['0,0 100.5,0']);
  });

  it('cuts to a box', async () => {
    const features = [line('10,50 10.001,50 10.002,50'), line('11,50 11.001,50')];
    const { roads } = await readLines(features, { box: [9, 49, 10.0015, 51] });
    expect(segmentsOf(roads)).toEqual(['10,50 10.001,50']);
  });

  it('names the feature with a bad position', async () => {
    await expect(readLines([line('0,0 9,9'), line('0,0 x,9')])).rejects.toRefuse(
      'roads, feature 2:',
    );
  });
});

describe('lines that look joined but are not', () => {
  const onPlane = (features, options) => readLines(features, { crs: 'plane', ...options });
  const joined = (features) => onPlane(features, { joinCrossings: true });
  const across = line('0,0 200,0');

  it.each([
    ['cross', line('100,-100 100,100'), '1 crossing'],
    ['touch between vertices', line('100,0 100,100'), '1 crossing'],
    ['overshoot', line('100,-0.03 100,100'), '1 crossing'],
    ['stop short of a side', line('100,0.03 100,100'), '1 gap'],
    ['stop short of an end', line('200.03,0 400,0'), '1 gap'],
    ['stop short of the end of a bridge', line('200.03,0 400,0', { bridge: 'yes' }), '1 gap'],
  ])('that %s are joined, unless the user says not to', async (_, other, found) => {
    const apart = await onPlane([across, other], { joinCrossings: false });
    expect(apart.notices.map(withMessage)).toEqual([
      { code: 'crossings-found', message: expect.stringContaining(`has ${found} `) },
    ]);
    expect(isConnected(apart.roads)).toBe(false);
    const together = await onPlane([across, other]);
    expect([codes(together), isConnected(together.roads)]).toEqual([['crossings-joined'], true]);
  });

  /** A ring of 4,000 m, whose two diameters share its points and cross without one of their own. */
  const sound = [
    line('0,0 500,0 1000,0 1000,500 1000,1000 500,1000 0,1000 0,500 0,0'),
    line('500,0 500,1000'),
    line('0,500 1000,500'),
  ];

  it('stay as they are in a sound network, even with a scrap', async () => {
    const features = [...sound, line('100,-10 100,10')];
    const data = await onPlane(features);
    expect(codes(data)).toEqual(['crossings-found']);
    expect(data.roads).toEqual((await onPlane(features, { joinCrossings: false })).roads);
    expect(codes(await joined(features))).toEqual(['crossings-joined']);
  });

  it('join a street that is cut off, and leave what may be a bridge', async () => {
    const { roads, notices } = await onPlane([...sound, line('100,-200 100,200')]);
    expect(notices.map(({ code, missed }) => [code, missed.first])).toEqual([
      ['crossings-joined', { x: 100, y: 0 }],
      ['crossings-found', { x: 500, y: 500 }],
    ]);
    expect(isConnected(roads)).toBe(true);
  });

  it('are all joined in a file that is in pieces', async () => {
    const strokes = [100, 200, 300].map((x) => line(`${x},-100 ${x},1100`));
    expect(codes(await onPlane([...sound, ...strokes]))).toEqual(['crossings-joined']);
  });

  it('meet at the very point where they cross', async () => {
    const { roads } = await joined([across, line('50,-100 50,100'), line('150,100 150,-100')]);
    expect(segmentsOf(roads).filter((segment) => !segment.includes('100'))).toEqual([
      '0,0 50,0',
      '150,0 200,0',
      '150,0 50,0',
    ]);
  });

  it('are measured in metres where they are drawn in degrees', async () => {
    const first = line('10,50 10.001,50');
    expect(codes(await readLines([first, line('10.0010005,50 10.002,50')]))).toEqual([
      'crossings-joined',
    ]);
    expect(codes(await readLines([first, line('10.00105,50 10.002,50')]))).toEqual([]);
  });

  it.each([{ bridge: 'yes' }, { tunnel: true }, { highway: 'motorway' }])(
    'are never joined across %o',
    async (properties) => {
      const data = await joined([
        line('0,0 200,0', properties),
        line('50,-100 50,100'),
        line('150,0.03 150,100'),
      ]);
      expect([data.roads.from.length, data.notices]).toEqual([3, []]);
    },
  );

  it('do not include the close vertices at the end of one line', async () => {
    expect(codes(await onPlane([line('0,0 199.7,0 199.8,0.1 199.9,0 200,0')]))).toEqual([]);
  });

  it('are refused where thousands lie on top of each other', async () => {
    const random = seededRandom(1);
    const tangle = Array.from({ length: 3000 }, () =>
      line(`0,${random() * 1e3} 1000,${random() * 1e3}`),
    );
    await expect(onPlane(tangle)).rejects.toRefuse('overlap far more than streets do');
  });
});
