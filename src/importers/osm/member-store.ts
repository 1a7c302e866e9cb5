import { floatList, intList } from '../input/number-list';

/** Remembers ways until the relations at the end of the file say which of them outline an area. */
export class MemberStore {
  private readonly ids = floatList();
  private readonly ends = intList();
  private readonly nodes = intList();

  add(id: number, nodes: number[]): void {
    for (const node of nodes) this.nodes.push(node);
    this.ids.push(id);
    this.ends.push(this.nodes.length);
  }

  /** The nodes of those wanted ways that are here. */
  select(wanted: Set<number>): Map<number, Int32Array> {
    const found = new Map<number, Int32Array>();
    const ends = this.ends.values;
    for (let way = 0; way < this.ids.length; way++) {
      const id = this.ids.values[way];
      if (wanted.has(id)) found.set(id, this.nodes.values.subarray(ends[way - 1] ?? 0, ends[way]));
    }
    return found;
  }
}
