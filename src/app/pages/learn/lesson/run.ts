import type { City } from '../../../../engine/city/types';
import { bestAfter, groupEnds } from '../../../../engine/learn/timeline';
import type { Totals } from '../../../../engine/questions/types';
import type { Scenario } from '../../../../engine/scenario/scenario';
import type { Solution } from '../../../../engine/solution/types';
import type { TraceStep } from '../../../../engine/search/types';
import type { WeighedPlace } from '../../../../engine/tags/packed';
import type { Units } from '../../../../words/formatters';
import type { Options } from './link';
import { type Names, namesIn } from './names';
import { type Scale, scaleOf } from './scale';

/** A search with more decisions than this can be grouped. */
const LARGE_SEARCH = 150;
/** Roads, nodes and places in all. With more, their names would bury the roads. */
const MOST_BY_HAND = 80;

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
  /** The best score that the search ends with; Infinity if no site is allowed. */
  answer: number;
  scale: Scale;
  /** Null for a small search. */
  groupEnds: number[] | null;
  /** The step that decides each node, and each edge; 0 where there is none. */
  nodeStep: Int32Array;
  edgeStep: Int32Array;
}

/** The baseline has no bounds by which to order its areas. */
export const isBestFirst = ({ order, algorithm }: Options): boolean =>
  order === 'best-first' && algorithm !== 'baseline';

/** A small graph on a plane, such as a class can check by hand. */
const isByHand = ({ network }: City, { places, placesByCategory }: Solution): boolean =>
  !network.geographic &&
  network.edgeLength.length + network.nodeIds.length + places.length + placesByCategory <=
    MOST_BY_HAND;

export function runOf(
  problem: Problem,
  options: Options,
  solution: Solution,
  totals: Totals,
  units: Units,
): Run {
  const { city, scenario } = problem;
  const { trace = [], places, nodeFate, edgeFate, demand } = solution;
  const answer = trace.length > 0 ? bestAfter(trace.at(-1)!) : Infinity;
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
    names: namesIn(city, problem.example),
    answer,
    scale: scaleOf({
      ...totals,
      goal: scenario.goal,
      reach: scenario.reach,
      byHand: isByHand(city, solution),
      unit: city.network.unit,
      units,
      demand,
      answer: answer < Infinity ? answer : 0,
    }),
    groupEnds: trace.length > LARGE_SEARCH ? groupEnds(trace) : null,
    nodeStep,
    edgeStep,
  };
}
