import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { City } from '../../src/engine/city/types';
import type { Scenario } from '../../src/engine/scenario/scenario';
import { addPlaces, buildCity } from '../../src/engine/city/build';
import { emptyScenario } from '../../src/engine/scenario/scenario';
import { seededRandom } from '../../src/engine/random';
import { sharedPath } from './shared';

const lines = (text: string): string[][] =>
  text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));

/** The published optima of Beasley's p-median instances that have 50 stores or fewer. */
export function orlibOptima(): [string, number][] {
  const wanted = [
    1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 16, 17, 18, 21, 22, 23, 26, 27, 31, 32, 35, 36, 38, 39,
  ];
  const optima = new Map(
    lines(readFileSync(sharedPath('data/orlib/pmedopt.txt'), 'utf8')).map(([name, value]) => [
      name,
      Number(value),
    ]),
  );
  return wanted.map((number) => [`pmed${number}`, optima.get(`pmed${number}`)!]);
}

/** Every vertex is a demand of weight 1. The graphs have no coordinates, so these are made up. */
export function orlibCase(name: string): { city: City; scenario: Scenario; edges: number[][] } {
  const text = gunzipSync(readFileSync(sharedPath(`data/orlib/${name}.txt.gz`))).toString();
  const [[vertices, , stores], ...listed] = lines(text).map((line) => line.map(Number));
  // A repeated edge takes its last length.
  const edges = [
    ...new Map(
      listed.map(([a, b, length]) => [
        `${Math.min(a, b)} ${Math.max(a, b)}`,
        [a - 1, b - 1, length],
      ]),
    ).values(),
  ];
  const random = seededRandom(1);
  const ids = Array.from({ length: vertices }, (_, at) => String(at));
  const { city } = buildCity({
    meta: { id: name, name, credits: [], examples: [] },
    roads: {
      geographic: false,
      unit: 'file',
      x: Float64Array.from(ids, random),
      y: Float64Array.from(ids, random),
      from: Int32Array.from(edges, ([a]) => a),
      to: Int32Array.from(edges, ([, b]) => b),
      length: Float64Array.from(edges, ([, , length]) => length),
      way: new Int32Array(edges.length),
      ways: [{ name: null, kind: 'other' }],
      nodeIds: ids,
    },
  });
  return {
    city: addPlaces(
      city,
      ids.map((id) => ({ id, name: id, category: '', at: { node: id } })),
    ).city,
    scenario: { ...emptyScenario(), stores, positive: ids.map((id) => ({ id, influence: 1 })) },
    edges,
  };
}
