import type { RoadSource, Way } from '../../engine/network/types';
import { checkRoadSize, type InputFile } from '../input';
import { floatList } from '../input/number-list';
import { Segments } from '../geometry/segments';
import type { RoadRowFault } from './messages';

/** Reports a fault in the row that is being read. */
interface CurrentRow {
  fail(cause: RoadRowFault): never;
}

export const UNNAMED: Way = { name: null, kind: 'other' };

/** Gathers a network whose nodes have ids and whose edges have lengths. */
export class Graph {
  readonly x = floatList();
  readonly y = floatList();
  readonly segments = new Segments();
  private readonly length = floatList();
  private readonly nodeIds: string[] = [];
  private readonly indices = new Map<string, number>();

  constructor(private readonly files: { roads: InputFile; nodes?: InputFile }) {}

  /** A node may be listed again, but only at the same position. */
  addNode(row: CurrentRow, id: string, x: number, y: number): void {
    const known = this.indices.get(id);
    if (known === undefined) {
      this.indices.set(id, this.addPoint(x, y, id));
      checkRoadSize(this.files.nodes!.name, this.x.length, 0);
    } else if (this.x.values[known] !== x || this.y.values[known] !== y) {
      row.fail({ code: 'node-twice', id });
    }
  }

  /** A bend in an edge has no id. */
  addPoint(x: number, y: number, id = ''): number {
    this.nodeIds.push(id);
    this.x.push(x);
    return this.y.push(y);
  }

  node(row: CurrentRow, id: string): number {
    return (
      this.indices.get(id) ??
      row.fail({ code: 'node-missing', id, nodesFile: this.files.nodes!.name })
    );
  }

  addSegment(from: number, to: number, length: number, wayIndex: number): void {
    this.segments.add(from, to, wayIndex);
    this.length.push(length);
    checkRoadSize(this.files.roads.name, this.x.length, this.length.length);
  }

  finish(): Omit<RoadSource, 'geographic' | 'unit'> & { length: Float64Array } {
    const [x, y, length] = [this.x, this.y, this.length].map((list) => list.toArray());
    return { x, y, length, nodeIds: this.nodeIds, ...this.segments.finish() };
  }
}
