// A plan that closes stores is an ordinary one for the town without them, and what closing them costs.
import { InputError } from '../errors';
import { goalOf } from '../goals';
import { FAR } from '../network/ticks';
import type { Problem, SearchTools } from '../problem/problem';
import { buildQuery, reachInTicks } from '../problem/query';
import { SearchRecord } from '../search/record';
import type { Query, SearchOptions } from '../search/types';
import { idleScore } from '../sets/given';
import { PROVEN } from '../sets/place';
import type { Placing, Task } from '../sets/placings';
import { drawsOf } from '../stores/draw';
import { isOutside } from '../stores/outside';
import { ownedBy, type Store } from '../stores/store';
import { GapScale } from './gap-scale';
import { solutionOf, type Solved, solveOne } from './one-store';
import { describeSet, taskOf } from './several-stores';

/** The model knows nothing of a store outside the town, and would close it as if it had no customers. */
const closableOf = ({ city }: SearchTools, { stores, gathered }: Problem): Store[] =>
  ownedBy(stores, 'ours').filter(
    (store) => store.isTagged && !store.keep && !isOutside(city, gathered.root, store),
  );

function without({ city, scorers }: SearchTools, problem: Problem, closed: Store[]): Problem {
  const stores = problem.stores.filter((store) => !closed.includes(store));
  return { ...problem, stores, query: buildQuery(city, scorers.blocks, { ...problem, stores }) };
}

export function closingTaskOf(tools: SearchTools, problem: Problem): Task {
  const { scenario, tagged, stores, gathered } = problem;
  const closable = closableOf(tools, problem);
  const ours = ownedBy(stores, 'ours');
  if (closable.length < scenario.close) {
    const counts = { wanted: scenario.close, closable: closable.length, ours: ours.length };
    throw new InputError({ code: 'too-few-to-close', ...counts });
  }
  // With no store left and no reach, everybody would be endlessly far from one.
  const left = ours.filter((store) => !isOutside(tools.city, gathered.root, store)).length;
  const isEndless = goalOf(scenario).weighsPlaces && reachInTicks(tools.city, scenario) === FAR;
  if (isEndless && left === scenario.close && scenario.stores === 0)
    throw new InputError({ code: 'goal-needs', goal: scenario.goal, what: 'reach' });
  const draw = drawsOf(scenario, tagged)(scenario);
  return {
    ...taskOf(tools, without(tools, problem, closable)),
    closing: {
      count: scenario.close,
      stores: closable.map(({ edge, offset, draw: own }) => ({ edge, offset, pull: own / draw })),
    },
  };
}

function withNoSite({ city }: SearchTools, problem: Problem): Solved {
  const { query } = problem;
  const gapScale = new GapScale(query, undefined);
  const unsearched = new SearchRecord(city, query.objective.scale, false).finish();
  const found = { sites: [], score: idleScore(query), bound: null };
  const solution = solutionOf(city, problem, found, unsearched, gapScale);
  return { ...problem, solution, shown: query, gapScale };
}

/** How much the demand that is still at stake grew. Under the paper's goal, how much farther it is from us. */
function lossBetween(before: Query, after: Query): number {
  if (before.objective.isLinear) return idleScore(after) - idleScore(before);
  const { weight } = before.sources;
  return after.sources.weight.reduce((sum, atStake, at) => sum + (atStake - weight[at]), 0);
}

/** The same choice, with a better bound. */
export function withClosingBound(solved: Solved, { best, settled }: Placing): Solved {
  const { solution, query } = solved;
  const [score, closing] = [solution.score!, solution.closing!];
  const bound = Math.min(score, best!.bound);
  // The gap is put against the change from today, which under the paper's goal is not the score itself.
  const today = query.objective.isLinear ? idleScore(query) - closing.loss : 0;
  const size = Math.max(Math.abs(score - today), Math.abs(bound - today));
  const isProven = score - bound <= PROVEN * size + 1e-12 * (Math.abs(today) + closing.loss);
  const proof = { within: isProven ? 0 : Math.min(1, (score - bound) / size), settled };
  return {
    ...solved,
    solution: {
      ...solution,
      bound,
      stats: { ...solution.stats, searchMs: performance.now() - solved.started },
      closing: { ...closing, ...proof },
      ...(solution.together && { together: { ...solution.together, ...proof } }),
    },
  };
}

/** Names the best choice so far, and searches once more for the map. */
export function describeClosing(
  tools: SearchTools,
  problem: Problem,
  options: SearchOptions,
  placing: Placing,
): Solved {
  const { stores: wanted } = problem.scenario;
  const closable = closableOf(tools, problem);
  const closed = placing.best!.closed!.map((at) => closable[at]);
  const after = without(tools, problem, closed);
  const solved =
    wanted > 1
      ? describeSet(tools, after, options, placing)
      : wanted === 1
        ? solveOne(tools, after, options)
        : withNoSite(tools, after);
  const loss = lossBetween(problem.query, after.query);
  const stores = closed.map(({ id, name, x, y }) => ({ id, name, x, y }));
  const solution = {
    ...solved.solution,
    // The paper's score is of all our stores, so it holds the loss already.
    score: solved.solution.score! + (after.query.objective.isLinear ? 0 : loss),
    closing: { stores, loss, within: 1, settled: false },
  };
  return withClosingBound({ ...solved, solution, beforeClosing: problem.stores }, placing);
}
