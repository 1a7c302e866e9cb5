import { InputError } from '../errors';
import { goalOf } from '../goals';
import { straightDistance } from '../network/geometry';
import type { Point, Position } from '../network/types';
import { spacingOf } from '../scenario/defaults';
import { search } from '../search/search';
import type { Query, SearchOptions } from '../search/types';
import { awayFrom } from '../sites/by-distance';
import { contains, narrow } from '../sites/intervals';
import { type Given, given, idleScore } from '../sets/given';
import { PROVEN, setModelFor } from '../sets/place';
import type { Placing, Task } from '../sets/placings';
import { Pool } from '../sets/pool';
import { Spacing } from '../sets/spacing';
import { aliases } from '../lookups/address';
import { restsOnEstimate } from '../problem/demand';
import { apartFrom, joinRoad, streetsOf } from '../lookups/on-streets';
import type { Problem, SearchTools } from '../problem/problem';
import { siteAt, solutionOf, type Solved } from './one-store';
import type { Site } from './types';
import { GapScale } from './gap-scale';

interface Member extends Position {
  pinned: number | null;
  alone: number;
  adds: number;
  /** The score of the set up to this one. */
  soFar: number;
}

const roundingOf = (query: Query, score: number): number =>
  1e-12 * (Math.abs(idleScore(query)) + Math.abs(score));

function findPinned({ city }: SearchTools, { scenario, query }: Problem): Position[] {
  const { edgeStart, edgeEnd } = city.tree;
  return scenario.pinned.slice(0, scenario.stores).map((point) => {
    const joined = joinRoad(city, point);
    if (!joined) throw new InputError({ code: 'no-street-there' });
    const { edge, offset } = joined;
    if (edge < edgeStart[query.root] || edge >= edgeEnd[query.root])
      throw new InputError({ code: 'no-road-there' });
    return { edge, offset };
  });
}

/** Two stores cannot share a door, so the second takes the next best point, if the rules leave one. */
function setApart(
  { city, scorers }: SearchTools,
  { query, siteRules }: Problem,
  pinned: Position[],
  placed: Position[],
): Position[] {
  const stores = [...pinned];
  placed.forEach((store, at) => {
    const near = awayFrom(city.graph(), stores, 1);
    const open = near.has(store.edge) ? narrow(siteRules.allowed, near) : undefined;
    if (!open || contains(open, store)) return void stores.push(store);
    const beside = given(scorers.blocks(), query, [...stores, ...placed.slice(at + 1)]);
    const { best } = search(scorers.load(beside.query), open);
    if (best) stores.push({ edge: best.edge, offset: Math.floor(best.offset) });
  });
  return stores;
}

/** The one that adds most first, and each next by what it adds to those before it. */
function rank(
  { scorers }: SearchTools,
  { query }: Problem,
  stores: Position[],
  pinned: number,
): Member[] {
  const model = setModelFor(query);
  const candidates = new Pool(scorers.blocks(), query).add(stores);
  const left = new Set(stores.keys());
  const order: number[] = [];
  const members: Member[] = [];
  const scoreWith = (at: number): number =>
    model.score([...order, at].map((index) => candidates[index]));
  // With no store, all demand is at its cap, and a first store's push is counted from the reach.
  const push =
    query.sources.weight.reduce(
      (sum, weight, at) => sum + Math.min(0, weight) * query.sources.cap[at],
      0,
    ) / query.objective.scale;
  // What a store adds only shrinks as others join, so most need no second look.
  const alone = stores.map((_, at) => scoreWith(at));
  const hoped = alone.map((score) => idleScore(query) + push - score);
  for (let before = idleScore(query); left.size > 0;) {
    const next = [...left].reduce((a, b) => (hoped[b] > hoped[a] ? b : a));
    const soFar = scoreWith(next);
    hoped[next] = before + push - soFar;
    if ([...left].some((at) => hoped[at] > hoped[next])) continue;
    members.push({
      ...stores[next],
      pinned: next < pinned ? next : null,
      alone: alone[next],
      adds: hoped[next],
      soFar,
    });
    order.push(next);
    left.delete(next);
    before = soFar;
  }
  return members;
}

/** The problem as a search for a set. */
export function taskOf(tools: SearchTools, problem: Problem): Task {
  const { query, siteRules, scenario } = problem;
  const pinned = scenario.stores > 1 ? findPinned(tools, problem) : [];
  const byRoad = spacingOf(scenario, streetsOf(tools.city).network);
  // Two streets can lie side by side and be far apart by road. A spacing of 0 asks for neither distance.
  const straight = Math.min(byRoad, scenario.rules.rivalGap);
  const spacing = new Spacing([byRoad, straight], (store) =>
    apartFrom(tools.city, store, byRoad, straight),
  );
  return { query, allowed: siteRules.allowed, pinned, count: scenario.stores, spacing };
}

/** The same set, with a better bound. */
export function withBound(solved: Solved, { best, settled }: Placing): Solved {
  const { scenario, query, solution } = solved;
  const [score, together] = [solution.score!, solution.together!];
  const bound = Math.min(score, best!.bound);
  // Under a reach a score is mostly a constant, so the gap is put against the most that could be gained.
  const size =
    scenario.reach === undefined && !goalOf(scenario).countsPeople
      ? Math.abs(score)
      : Math.abs(together.adds.reduce((a, b) => a + b)) + score - bound;
  const isProven = score - bound <= PROVEN * size + roundingOf(query, score);
  const within = isProven ? 0 : Math.min(1, (score - bound) / size);
  const stats = { ...solution.stats, searchMs: performance.now() - solved.started };
  return {
    ...solved,
    solution: { ...solution, bound, stats, together: { ...together, within, settled } },
  };
}

/** Names the best set so far, and searches once more for the map: for its last store, given the others. */
export function describeSet(
  tools: SearchTools,
  problem: Problem,
  options: SearchOptions,
  placing: Placing,
): Solved {
  const { city, scorers } = tools;
  const { query, siteRules, scenario } = problem;
  const { pinned } = placing.task;
  const stores = setApart(tools, problem, pinned, placing.best!.stores);
  const ranked = rank(tools, problem, stores, pinned.length);
  const score = ranked.at(-1)!.soFar;
  const rounding = roundingOf(query, score);
  const members = ranked.filter(
    (member, at) =>
      at === 0 ||
      member.pinned !== null ||
      Math.abs(member.soFar - ranked[at - 1].soFar) > rounding,
  );
  const shown = Math.max(
    0,
    members.findLastIndex((member) => member.pinned === null),
  );
  const rests: Given[] = [];
  const without = (store: number): Given =>
    (rests[store] ??= given(scorers.blocks(), query, members.toSpliced(store, 1)));
  const beside = without(shown);
  const result = search(scorers.load(beside.query, options.bounds), siteRules.allowed, options);
  const gapScale = new GapScale(beside.query, score, beside.fixed);

  const sites = members.map((member, at): Site => ({
    rank: at + 1,
    score: member.alone,
    gap: 0,
    share: null,
    gain: goalOf(scenario).countsPeople ? member.adds : null,
    ...siteAt(city, member, member.pinned === null && restsOnEstimate(city, scenario)),
  }));
  const together = {
    adds: members.map((member) => member.adds),
    divisor: gapScale.divisor,
    within: 1,
    settled: false,
    shown,
    pinned: members.map((member) => member.pinned),
  };
  const found = { sites, score, bound: null, together };
  const solution = solutionOf(city, problem, found, result, gapScale);
  const wanted = scenario.stores;
  const useful = members.filter(
    (member, at) => at === 0 || member.pinned !== null || member.adds > rounding,
  ).length;
  const broken = new Set(
    pinned.flatMap((store) => siteRules.judge(aliases(city, store)).brokenRules),
  );
  const { notices } = solution;
  if (broken.size > 0) notices.push({ code: 'pinned-breaks-rules', rules: [...broken] });
  if (ranked.length < wanted)
    notices.push({ code: 'fewer-stores-allowed', found: ranked.length, wanted });
  if (useful < ranked.length && !notices.some(({ code }) => code === 'nothing-to-win'))
    notices.push({ code: 'fewer-stores-useful', found: useful, wanted });
  // Premises next to the first store would look useless in place of the last.
  const restsFor = (point: Point): Given[] => {
    const away = sites.map(({ x, y }) =>
      straightDistance(city.network.geographic, x, y, point.x, point.y),
    );
    const free = away.map((far, at) => (members[at].pinned === null || far === 0 ? far : Infinity));
    return [...new Set([shown, free.indexOf(Math.min(...free))])].map(without);
  };
  return withBound({ ...problem, solution, shown: beside.query, gapScale, restsFor }, placing);
}
