import { expect, it } from 'vitest';
import {
  collection,
  fileOf,
  read,
  toOverpass,
  toPbf,
  toXml,
  VILLAGE,
} from '../../../test/support/road-files';
import { openInput } from './open';

it.each([
  ['OpenStreetMap PBF', toPbf(VILLAGE)],
  ['OpenStreetMap XML', toXml(VILLAGE)],
  ['Overpass JSON', toOverpass(VILLAGE)],
  ['GeoJSON lines', collection([])],
  ['DIMACS graph (.gr)', 'c roads\np sp 2 2\na 1 2 5'],
  ['DIMACS coordinates (.co)', 'p aux sp co 1\nv 1 2 5'],
  ['Edge list (.cedge)', '0 1 2 5.5'],
  ['Node list (.cnode)', '0 1.5 2.5'],
  ['Edge table', 'u,v,key,length\n1,2,0,5'],
  ['Node table', 'osmid,y,x,ref\n1,2,0,5'],
  [undefined, 'user,place\nu1,p1'],
])('knows %s by its content', async (label, content) => {
  const { format } = await openInput(fileOf(content, 'misnamed.txt'), ['roads', 'nodes']);
  expect(format?.name).toBe(label);
});

it.each([
  ['', undefined, 'roads is empty.'],
  ['Rar!', undefined, 'roads is an archive'],
  ['<!DOCTYPE html><p>Not found', undefined, 'roads is a web page'],
  ['Dear reader', undefined, 'roads is not a road file'],
  ['0 1 2 5', '', 'nodes is empty.'],
  ['0 1 2 5', undefined, 'roads needs its coordinates in a second file'],
  ['1 0 0\n2 9 9', '0 1 2 5', 'roads holds points, not roads.'],
  ['p sp 2 1\na 1 2 5', '1 0 0', 'nodes is not one'],
])('says what is wrong with %j', async (roads, nodes, message) => {
  await expect(read(roads, nodes)).rejects.toRefuse(message);
});

it('tries only the formats that can hold what is wanted', async () => {
  const nameAs = async (wanted) =>
    (await openInput(fileOf('id,x,y\n1,2,3'), [wanted])).format?.name;
  expect(await nameAs('nodes')).toBe('Node table');
  expect(await nameAs('rows')).toBe('Text table');
  expect(await nameAs('roads')).toBeUndefined();
});

it('refuses a box whose sides are in the wrong order', async () => {
  const box = [11, 49, 9, 51];
  await expect(read(toXml(VILLAGE), undefined, { box })).rejects.toRefuse('holds nothing');
});
