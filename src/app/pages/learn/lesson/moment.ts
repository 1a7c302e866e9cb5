import { replay, waitingAreas } from '../../../../engine/learn/replay';
import { edgeOf, isImprovement } from '../../../../engine/learn/timeline';
import { Fate, type SearchResult, type TraceStep } from '../../../../engine/search/types';
import { decidingNodes } from '../../../shared/map/layers/regionShapes';
import { isBestFirst, type Run } from './run';
import { type Subject, useLesson } from './store';

/** A run, stopped at a step. */
export interface Moment extends SearchResult {
  run: Run;
  step: number;
  finished: boolean;
  /** The decision just made; null at the start and at the answer. */
  decision: TraceStep | null;
  /** For each node, the highest one at or above it that is not open. */
  deciding: Int32Array;
  /** The bound of each area that waits for its turn. Depth-first, none is known beforehand. */
  waiting: Map<number, number>;
  /** The waiting areas whose bounds already lose. Best-first prunes them last of all. */
  beaten: Set<number>;
}

/** The step that gives the answer. */
export const lastStep = (run: Run): number => run.trace.length + 1;

export function momentOf(run: Run, wanted: number): Moment {
  const step = Math.min(wanted, lastStep(run));
  const state = replay(run.city.tree, run.trace, step);
  const waiting = isBestFirst(run.options)
    ? waitingAreas(run.city.tree, run.trace, state)
    : new Map<number, number>();
  const best = state.best?.score ?? Infinity;
  return {
    ...state,
    waiting,
    beaten: new Set([...waiting.keys()].filter((node) => waiting.get(node)! >= best)),
    run,
    step,
    finished: step === lastStep(run),
    decision: run.trace[step - 1] ?? null,
    deciding: decidingNodes(run.city.tree, state.nodeFate),
  };
}

export type Standing = 'undecided' | 'opened' | 'examined' | 'beaten' | 'pruned' | 'barred';

export const STANDING_WORDS: Record<Standing, string> = {
  undecided: 'undecided',
  opened: 'opened',
  examined: 'examined',
  beaten: 'cannot win',
  pruned: 'pruned',
  barred: 'not allowed',
};

const STANDINGS: Record<number, Standing> = {
  [Fate.unseen]: 'undecided',
  [Fate.opened]: 'opened',
  [Fate.pruned]: 'pruned',
  [Fate.inPrunedNode]: 'pruned',
  [Fate.notAllowed]: 'barred',
};

export const nodeStanding = ({ nodeFate, deciding, beaten }: Moment, node: number): Standing =>
  beaten.has(deciding[node]) ? 'beaten' : STANDINGS[nodeFate[deciding[node]]];

export const edgeStanding = ({ edgeFate }: Moment, edge: number): Standing =>
  edgeFate[edge] === Fate.opened ? 'examined' : STANDINGS[edgeFate[edge]];

/** The decision about this very node or road, if it has been made. */
export function decisionOn({ run, step }: Moment, { node, edge }: Subject): TraceStep | null {
  const decided = edge === null ? run.nodeStep[node] : run.edgeStep[edge];
  return decided > 0 && decided <= step ? run.trace[decided - 1] : null;
}

/** The decisions that the last step made. */
export function groupAt({ run, step, decision }: Moment, grouped: boolean): TraceStep[] {
  const ends = (grouped && run.groupEnds) || [];
  const index = ends.indexOf(step);
  if (index >= 0) return run.trace.slice(ends[index - 1] ?? 0, step);
  return decision ? [decision] : [];
}

/** Of several pruned roads, the one that came nearest, whose bound the sentence gives. */
export const closestCall = (group: TraceStep[]): TraceStep | undefined =>
  group.length > 1 && group.every(({ kind }) => kind === 'prune-edge')
    ? group.reduce((a, b) => (b.bound < a.bound ? b : a))
    : undefined;

/** What the user picked, or else what was just decided: of a leaf's roads, the one that mattered most. */
export function useSubject(moment: Moment): Subject | null {
  const picked = useLesson((lesson) => lesson.picked);
  const grouped = useLesson((lesson) => lesson.grouped);
  const group = groupAt(moment, grouped);
  const decision =
    group.findLast(isImprovement) ??
    group.findLast(({ kind }) => kind === 'examine-edge') ??
    closestCall(group) ??
    moment.decision;
  return picked ?? (decision && { node: decision.node, edge: edgeOf(decision) });
}

/** The node that all three views light up. */
export function useLitNode(moment: Moment): number | null {
  const pointed = useLesson((lesson) => lesson.pointed?.node);
  const subject = useSubject(moment);
  return pointed ?? subject?.node ?? null;
}
