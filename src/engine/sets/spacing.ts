import { oncePer } from '../lazy';
import type { Position } from '../network/types';
import { type Intervals, narrow, narrowBy, overlap, type Stretches } from '../sites/intervals';

type Left = Map<number, Stretches>;

/** Keeps new stores apart. */
export class Spacing {
  private readonly leftOf: (store: Position) => Left;

  /** `leftBy` gives what a store leaves of the edges near it, at these `distances`. */
  constructor(
    readonly distances: number[],
    leftBy: (store: Position) => Left,
  ) {
    this.leftOf = oncePer(leftBy);
  }

  private get isNone(): boolean {
    return this.distances.every((distance) => distance === 0);
  }

  /** It is fastest where `member` is the one that is asked about again. */
  areTooClose(member: Position, other: Position): boolean {
    const left = this.isNone ? undefined : this.leftOf(member).get(other.edge);
    return left !== undefined && overlap(left, [other.offset, other.offset]).length === 0;
  }

  admits(set: Position[], other: Position): boolean {
    return !set.some((member) => this.areTooClose(member, other));
  }

  /** The allowed points that are far enough from all these stores. */
  around(stores: Position[], allowed: Intervals): Intervals {
    if (this.isNone || stores.length === 0) return allowed;
    const left: Left = new Map();
    for (const store of stores) narrowBy(left, this.leftOf(store));
    return narrow(allowed, left);
  }
}
