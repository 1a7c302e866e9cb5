import type { City } from '../../../../engine/city/types';
import { groupEnds } from '../../../../engine/learn/timeline';
import type { Scenario } from '../../../../engine/scenario/scenario';
import type { Solution, WeighedPlace } from '../../../../engine/plan/types';
import type { TraceStep } from '../../../../engine/search/types';
import type { Options } from './link';
import { type Names, namesIn } from './names';

/** A search with more decisions than this can be grouped. */
const LARGE_SEARCH = 150;

export interface Problem {
  /** As the scenario travels it. */
  city: City;
  scenario: Scenario;
  example: boolean;
}

/** One recorded search by the engine. */
export interface Run extends Problem {
  options: Options;
  solution: Solution;
  trace: TraceStep[];
  /** The places that were tagged one by one, and searched. */
  places: WeighedPlace[];
  names: Names;
  /** Null for a small search. */
  groupEnds: number[] | null;
  /** The step that decides each node, and each edge; 0 where there is none. */
  nodeStep: Int32Array;
  edgeStep: Int32Array;
}

/** The baseline has no bounds by which to order its areas. */
export const isBestFirst = ({ order, algorithm }: Options): boolean =>
  order === 'best-first' && algorithm !== 'baseline';

export function runOf(problem: Problem, options: Options, solution: Solution): Run {
  const { trace = [], places, nodeFate, edgeFate } = solution;
  const [nodeStep, edgeStep] = [new Int32Array(nodeFate.length), new Int32Array(edgeFate.length)];
  trace.forEach((step, index) => {
    if ('edge' in step) edgeStep[step.edge] = index + 1;
    else nodeStep[step.node] = index + 1;
  });
  return {
    ...problem,
    options,
    solution,
    trace,
    places: places.filter(({ connected }) => connected),
    names: namesIn(problem.city, problem.example),
    groupEnds: trace.length > LARGE_SEARCH ? groupEnds(trace) : null,
    nodeStep,
    edgeStep,
  };
}
