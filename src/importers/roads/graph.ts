import type { Way } from '../../engine/network/types';
import { Drawing, type Lines } from '../geometry/segments';
import { checkRoadSize, type InputFile } from '../input';
import { floatList } from '../input/number-list';
import type { RoadRow } from './fields';

export const UNNAMED: Way = { name: null, kind: 'other' };

/** Gathers a network whose nodes have ids and whose edges have lengths. */
export class Graph extends Drawing {
  private readonly length = floatList();
  private readonly nodeIds: string[] = [];
  private readonly indices = new Map<string, number>();

  constructor(private readonly files: { roads: InputFile; nodes?: InputFile }) {
    super();
  }

  /** A node may be listed again, but only at the same position. */
  addNode(row: RoadRow, id: string, x: number, y: number): void {
    const known = this.indices.get(id);
    if (known === undefined) {
      this.indices.set(id, this.addPoint(x, y, id));
      checkRoadSize(this.files.nodes!.name, this.x.length, 0);
    } else if (this.x.values[known] !== x || this.y.values[known] !== y) {
      row.fail({ code: 'node-twice', id });
    }
  }

  /** A bend in an edge has no id. */
  override addPoint(x: number, y: number, id = ''): number {
    this.nodeIds.push(id);
    return super.addPoint(x, y);
  }

  node(row: RoadRow, id: string): number {
    const nodesFile = this.files.nodes!.name;
    return this.indices.get(id) ?? row.fail({ code: 'node-missing', id, nodesFile });
  }

  addSegment(from: number, to: number, length: number, wayIndex: number): void {
    this.add(from, to, wayIndex);
    this.length.push(length);
    checkRoadSize(this.files.roads.name, this.x.length, this.count);
  }

  override finish(): Lines & { length: Float64Array } {
    return { ...super.finish(), length: this.length.toArray(), nodeIds: this.nodeIds };
  }
}
