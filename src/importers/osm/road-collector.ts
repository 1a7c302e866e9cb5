import type { Box, RoadSource } from '../../engine/network/types';
import { inBox } from '../../engine/network/box';
import { Drawing, isFootway, type Line } from '../geometry/segments';
import type { NodeStore } from './node-store';

/** Turns highways into segments, and keeps only the nodes that they use. */
export class RoadCollector {
  /** References to nodes that the file lacks, and the roads that have any. */
  readonly missing = { nodes: 0, ways: 0 };
  readonly drawing = new Drawing();
  /** For each stored node, its number among the roads' nodes plus one. */
  private readonly numbers: Int32Array;

  constructor(
    private readonly store: NodeStore,
    private readonly box: Box | undefined,
  ) {
    this.numbers = new Int32Array(store.count);
  }

  /** `nodes` index the store. A road breaks at a missing node: no shortcut is invented. */
  add(nodes: number[], way: Line): void {
    const inside = nodes.map((node) => this.isInside(node));
    if (!isFootway(way)) this.countMissing(nodes, inside);
    let wayIndex: number | undefined;
    for (let at = 1; at < nodes.length; at++) {
      if (!inside[at - 1] || !inside[at] || nodes[at - 1] === nodes[at]) continue;
      const [from, to] = [this.numberOf(nodes[at - 1]), this.numberOf(nodes[at])];
      this.drawing.add(from, to, isFootway(way) ? way : (wayIndex ??= this.drawing.wayIndex(way)));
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
    return { geographic: true, unit: 'metres', ...this.drawing.finish() };
  }

  private isInside(node: number): boolean {
    return node >= 0 && (!this.box || inBox(this.box, this.store.x(node), this.store.y(node)));
  }

  private numberOf(node: number): number {
    this.numbers[node] ||= this.drawing.addPoint(this.store.x(node), this.store.y(node)) + 1;
    return this.numbers[node] - 1;
  }
}
