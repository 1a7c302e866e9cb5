import { expect, it } from 'vitest';
import { codes, read, segmentsOf } from '../../../../test/support/road-files';

const NODES = 'osmid,y,x,street_count\n11,50,10,1\n12,50,10.002,1\n';
const BEND = '"LINESTRING (10 50, 10.001 50.001, 10.002 50)"';
const EDGES = `u,v,key,osmid,name,highway,bridge,length,geometry
12,11,0,"[1, 2]","['Mill Lane', 'Ford']","['tertiary', 'residential']",,264.00000000000006,${BEND}
11,12,0,"[1, 2]",Mill Lane,tertiary,,264,${BEND}
11,12,1,3,,primary,yes,143,
`;

it("reads OSMnx's tables: two directions as one road, with its bends and the first of its names", async () => {
  const { roads, credits, notices } = await read(EDGES, NODES);
  expect(segmentsOf(roads)).toEqual([
    '10,50 10.001,50.001',
    '10,50 10.002,50',
    '10.001,50.001 10.002,50',
  ]);
  expect([...roads.length].map(Math.round)).toEqual([132, 132, 143]);
  expect(roads.ways).toEqual([
    { name: 'Mill Lane', kind: 'tertiary' },
    { name: null, kind: 'primary', bridge: true },
  ]);
  expect([roads.geographic, roads.unit, credits.length, notices]).toEqual([true, 'metres', 1, []]);
});

it('follows src and dst to idx, and measures edges without a length', async () => {
  const { roads } = await read('src,dst\n1,2\n2,1', 'idx,osmid,lat,lon\n1,2,50,10\n2,1,50,10.002');
  expect([...roads.from, roads.x[0], roads.length, roads.unit]).toEqual([
    0,
    10,
    undefined,
    'metres',
  ]);
});

it('tells two one-way roads from one two-way road by their shapes, where there are no lengths', async () => {
  const north = '"LINESTRING (10.002 50, 10.001 50.001, 10 50)"';
  const segments = async (back) =>
    (await read(`u,v,geometry\n11,12,${BEND}\n12,11,${back}`, NODES)).roads.from.length;
  expect([await segments(north), await segments(north.replace('50.001', '49.999'))]).toEqual([
    2, 4,
  ]);
});

it('does not call kilometres metres', async () => {
  const data = await read('From;To;Length\n11;12;0,143', NODES);
  expect([data.roads.unit, data.roads.length[0], codes(data)]).toEqual([
    'file',
    0.143,
    ['lengths-as-given'],
  ]);
});

it('reads three digits after a comma as decimals', async () => {
  const { roads } = await read('u;v\n1;2', 'id;y;x\n1;-50,125;10,125\n2;-50,126;10,145');
  expect([roads.geographic, ...roads.y]).toEqual([true, -50.125, -50.126]);
});

it('keeps every edge that has an id, so that places can refer to it', async () => {
  const { roads } = await read('id,from,to,length\ne1,11,12,143\ne2,12,11,143', NODES);
  expect(roads.edgeIds).toEqual(['e1', 'e2']);
  expect((await read('id,u,v\n1,11,12\n1,12,11', NODES)).roads.edgeIds).toBeUndefined();
});

it.each([
  ['u,v,length\n11,13,5', 'roads, row 2: the node "13" is not in nodes.'],
  ['u,v,length\n11,12,?', 'roads, row 2: the length "?" is not a usable number.'],
  ['u,v,geometry\n11,12,POINT (1 2)', 'roads, row 2: its geometry is not a WKT LINESTRING.'],
])('names the row of the fault in %j', async (edges, message) => {
  await expect(read(edges, NODES)).rejects.toRefuse(message);
});
