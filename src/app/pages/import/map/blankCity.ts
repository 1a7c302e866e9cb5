import type { Background, City } from '../../../../engine/city/types';
import { boxOf } from '../../../../engine/network/box';
import type { Point } from '../../../../engine/network/types';
import type { Tree } from '../../../../engine/tree/types';

const [integers, numbers] = [new Int32Array(0), new Float64Array(0)];

/** A city without roads, for the map to frame these points on. It cannot be searched. */
export function blankCity(
  points: Point[],
  geographic: boolean,
  labels: Background['labels'] = [],
  credits: string[] = [],
): City {
  return {
    meta: { id: '', name: '', credits, examples: [] },
    network: {
      geographic,
      unit: geographic ? 'metres' : 'file',
      ticksPerUnit: 1,
      box: boxOf(points),
      span: 0,
      vertexCount: 0,
      edgeFrom: integers,
      edgeTo: integers,
      edgeLength: integers,
      firstPoint: integers,
      pointX: numbers,
      pointY: numbers,
      pointOffset: integers,
      pointWay: integers,
      ways: [],
      pointNode: integers,
      nodeIds: [],
      pointSegment: integers,
      edgeIds: [],
      dropped: [],
    },
    tree: {} as Tree,
    footways: null,
    places: [],
    customers: null,
    residents: null,
    addresses: null,
    background: { shapes: [], labels },
  };
}
