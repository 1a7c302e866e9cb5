import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { codes, read } from '../../../../test/support/road-files';

const NODES = '007 0 0\n8 100 0\n9 100 50.5\n';
const EDGES = 'a 007 8 100\nb 8 007 300\nc 8 9 1.5E-03\n';

describe('.cedge and .cnode', () => {
  it('keeps ids as text, lengths as given, and parallel edges', async () => {
    expect((await read(EDGES, NODES)).roads).toMatchObject({
      geographic: false,
      unit: 'file',
      nodeIds: ['007', '8', '9'],
      edgeIds: ['a', 'b', 'c'],
      from: Int32Array.of(0, 1, 1),
      to: Int32Array.of(1, 0, 2),
      length: Float64Array.of(100, 300, 0.0015),
    });
  });

  it.each([
    ['gzip', (text) => gzipSync(text)],
    ['Windows line ends and a byte-order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['commas', (text) => text.replaceAll(' ', ',')],
    ['semicolons and decimal commas', (text) => text.replaceAll(' ', ';').replaceAll('.', ',')],
    ['a title, comments and empty rows', (text) => `My town\n# made by hand\n\n${text}\n\n`],
  ])('reads the same with %s', async (_, resave) => {
    const { roads } = await read(resave(EDGES), resave(NODES));
    expect(roads).toEqual((await read(EDGES, NODES)).roads);
  });

  it.each([
    ['d 8 10 5', NODES, 'roads, row 4: the node "10" is not in nodes.'],
    ['d 8 9 -5', NODES, 'roads, row 4: the length -5 is negative.'],
    ['d 8 9 far', NODES, 'roads, row 4: the length "far" is not a usable number.'],
    ['d 8 9', NODES, 'roads, row 4: expected "id from to length", but found "d 8 9".'],
    ['a 8 9 1', NODES, 'roads, row 4: the edge "a" is listed twice.'],
    ['', `${NODES}9 1 1`, 'nodes, row 4: the node "9" is listed twice, at different positions.'],
  ])('names the row of the fault in %j', async (row, nodes, message) => {
    await expect(read(EDGES + row, nodes)).rejects.toRefuse(message);
  });

  it('does not take a faulty first row for a title', async () => {
    await expect(read(`z 8 9\n${EDGES}`, NODES)).rejects.toRefuse('roads, row 1: expected');
    await expect(read(`z 8 9 far\n${EDGES}`, NODES)).rejects.toRefuse('row 1');
  });

  it('cuts to a box, keeping the ids', async () => {
    const { roads } = await read(EDGES, NODES, { box: [50, -1, 200, 60] });
    expect(roads).toMatchObject({
      nodeIds: ['8', '9'],
      edgeIds: ['c'],
      length: Float64Array.of(0.0015),
    });
    await expect(read(EDGES, NODES, { box: [1, 1, 2, 2] })).rejects.toRefuse('no roads in the box');
  });

  it.each([
    ['a street in California', '1 -121.904 41.974\n2 -121.902 41.975', true, []],
    ['a small drawing', '1 2 5\n2 0 4', false, ['planar-coordinates']],
    [
      'a network scaled to the unit square',
      '1 0 0\n2 0.01 0.01\n3 1 1',
      false,
      ['planar-coordinates'],
    ],
    ['projected metres', '1 500000 4500000\n2 500100 4500000', false, []],
  ])('tells degrees from a plane: %s', async (_, nodes, geographic, notices) => {
    const data = await read('0 1 2 0.002', nodes);
    expect([data.roads.geographic, data.roads.unit, codes(data)]).toEqual([
      geographic,
      'file',
      notices,
    ]);
  });
});

describe('DIMACS', () => {
  const COORDINATES =
    'c a comment\np aux sp co 2\nv 1 -70021462 44160224\nv 2 -70016707 44157776\n';
  const graph = (...arcs) => `p sp 2 ${arcs.length}\n${arcs.map((arc) => `a ${arc}\n`).join('')}`;

  it('folds the two directions into one road, and keeps true parallel roads and loops', async () => {
    const arcs = ['1 2 5', '1 2 5', '2 1 5', '2 1 9', '2 1 5', '1 2 9', '2 2 0', '2 2 0'];
    const data = await read(graph(...arcs), COORDINATES);
    expect(data.roads).toMatchObject({
      geographic: true,
      unit: 'file',
      x: Float64Array.of(-70.021462, -70.016707),
      length: Float64Array.of(5, 5, 9, 0),
    });
    expect([data.roads.edgeIds, data.notices]).toEqual([undefined, []]);
  });

  it('reports arcs that have no way back', async () => {
    expect(codes(await read(graph('1 2 5'), COORDINATES))).toEqual(['one-way-arcs']);
  });

  it('leaves a planar drawing as it is', async () => {
    const { roads } = await read(graph('1 2 5', '2 1 5'), 'v 1 0 0\nv 2 3000 4000');
    expect([roads.geographic, roads.x[1]]).toEqual([false, 3000]);
  });

  it('refuses a file with fewer rows than it announces, or over the limit', async () => {
    await expect(read('p sp 2 4\na 1 2 5\n', COORDINATES)).rejects.toRefuse(
      'announces 4 "a" rows but has 1',
    );
    await expect(read(graph('1 2 5'), 'p aux sp co 23947347\n')).rejects.toRefuse(
      '3,000,000 road vertices',
    );
  });
});
