import type { Point } from '../../../engine/network/types';
import { editScenario } from '../../shared/state/workspace';

export function pinStore({ x, y }: Point): void {
  editScenario(({ pinned }) => ({ pinned: [...pinned, { x, y }] }));
}

export function unpinStore(index: number): void {
  editScenario(({ pinned }) => ({ pinned: pinned.toSpliced(index, 1) }));
}

export function movePinned(index: number, to: Point): void {
  editScenario(({ pinned }) => ({
    pinned: pinned.map((point, at) => (at === index ? to : point)),
  }));
}
