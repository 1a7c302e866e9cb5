import type { Box, RoadSource } from '../../engine/network/types';
import { inBox } from '../../engine/network/box';
import { floatList } from '../input/number-list';
import { isFootway, type Line, Segments } from '../geometry/segments';
import type { NodeStore } from './node-store';

/** Turns highways into segments, and keeps only the nodes that they use. */
export class RoadCollector {
  /** References to nodes that the file lacks, and the roads that have any. */
  readonly missing = { nodes: 0, ways: 0 };
  readonly segments = new Segments();
  private readonly x = floatList();
  private readonly y = floatList();
  /** For each stored node, its number among the roads' nodes plus one. */
  private readonly numbers: Int32Array;

  constructor(
    private readonly store: NodeStore,
    private readonly box: Box | undefined,
  ) {
    this.numbers = new Int32Array(store.count);
  }

  get nodeCount(): number {
    return this.x.length;
  }

  /** `nodes` index the store. A road breaks at a missing node: no shortcut is invented. */
  add(nodes: number[], way: Line): void {
    const inside = nodes.map((node) => this.isInside(node));
    if (!isFootway(way)) this.countMissing(nodes, inside);
    let wayIndex: number | undefined;
    for (let at = 1; at < nodes.length; at++) {
      if (!inside[at - 1] || !inside[at] || nodes[at - 1] === nodes[at]) continue;
      const [from, to] = [this.numberOf(nodes[at - 1]), this.numberOf(nodes[at])];
      if (isFootway(way)) this.segments.addFootway(from, to, way);
      else this.segments.add(from, to, (wayIndex ??= this.segments.wayIndex(way)));
    }
  }

  private countMissing(nodes: number[], inside: boolean[]): void {
    const missing = nodes.filter(
      // Far outside a box, nodes are not stored, so only a gap next to the inside is known to be one.
      (node, at) => node < 0 && (!this.box || inside[at - 1] || inside[at + 1]),
    ).length;
    this.missing.nodes += missing;
    if (missing > 0) this.missing.ways++;
  }

  finish(): RoadSource {
    const [x, y] = [this.x.toArray(), this.y.toArray()];
    return { geographic: true, unit: 'metres', x, y, ...this.segments.finish() };
  }

  private isInside(node: number): boolean {
    return node >= 0 && (!this.box || inBox(this.box, this.store.x(node), this.store.y(node)));
  }

  private numberOf(node: number): number {
    if (this.numbers[node] === 0) {
      this.x.push(this.store.x(node));
      this.numbers[node] = this.y.push(this.store.y(node)) + 1;
    }
    return this.numbers[node] - 1;
  }
}
