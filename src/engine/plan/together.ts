import { InputError } from '../errors';
import type { PlanNotice } from '../messages';
import type { Position } from '../network/types';
import { search } from '../search/search';
import type { SearchOptions } from '../search/types';
import { awayFrom } from '../sites/by-distance';
import { contains, narrow } from '../sites/intervals';
import { given, idleScore, scoreOf } from '../stores/given';
import { NearestModel } from '../stores/nearest';
import { type Placed, placeStores, PROVEN } from '../stores/place';
import { Pool } from '../stores/pool';
import { ShareModel } from '../stores/shares';
import type { Problem, SearchTools } from './problem';
import { siteAt, solutionOf, type Solved } from './solve';
import type { Site } from './types';
import { Yardstick } from './yardstick';

interface Member extends Position {
  pinned: boolean;
  alone: number;
  adds: number;
  /** The score of the set up to this one. */
  soFar: number;
}

function findPinned({ city }: SearchTools, { scenario, query }: Problem): Position[] {
  const { edgeStart, edgeEnd } = city.tree;
  return scenario.pinned.slice(0, scenario.stores).map((point) => {
    const joined = city.snapper().snap(point);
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
  const model = query.goal.name === 'market' ? new ShareModel(query) : new NearestModel(query);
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
    ) / query.goal.scale;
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
      pinned: next < pinned,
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

function describe(
  tools: SearchTools,
  problem: Problem,
  options: SearchOptions,
  pinned: Position[],
  placed: Placed,
  settled: boolean,
): Solved {
  const { city, scorers } = tools;
  const { query, siteRules, scenario } = problem;
  const ranked = rank(
    tools,
    problem,
    setApart(tools, problem, pinned, placed.stores),
    pinned.length,
  );
  const idle = idleScore(query);
  const score = ranked.at(-1)!.soFar;
  const rounding = 1e-12 * (Math.abs(idle) + Math.abs(score));
  const changesScore = (member: Member, at: number): boolean =>
    at === 0 || member.pinned || Math.abs(member.soFar - ranked[at - 1].soFar) > rounding;
  const members = ranked.filter(changesScore);
  const shown = Math.max(
    0,
    members.findLastIndex((member) => !member.pinned),
  );
  const beside = given(scorers.blocks(), query, members.toSpliced(shown, 1));
  const result = search(scorers.load(beside.query, options.bounds), siteRules.allowed, options);
  const yardstick = new Yardstick(beside.query, score, beside.fixed);

  const sites = members.map((member, at): Site => ({
    rank: at + 1,
    score: member.alone,
    gap: 0,
    share: null,
    ...siteAt(city, member),
  }));
  const bound = Math.min(score, placed.bound);
  const adds = members.map((member) => member.adds);
  // Under a reach a score is mostly a constant, so the gap is put against what the stores gain.
  const size =
    scenario.reach === undefined && scenario.goal === 'score'
      ? Math.abs(score)
      : Math.abs(adds.reduce((a, b) => a + b));
  const within =
    score - bound <= PROVEN * size + rounding ? 0 : Math.min(1, (score - bound) / size);
  const together = { adds, within, settled, shown, pinned: members.map((member) => member.pinned) };
  const solution = solutionOf(city, problem, { sites, score, bound, together }, result, yardstick);
  const wanted = scenario.stores;
  const useful = members.filter((member, at) => at === 0 || member.adds > rounding).length;
  const notices: PlanNotice[] = [];
  if (ranked.length < wanted)
    notices.push({ code: 'fewer-stores-allowed', found: ranked.length, wanted });
  if (useful < ranked.length) notices.push({ code: 'fewer-stores-useful', found: useful, wanted });
  return {
    ...problem,
    solution: { ...solution, notices: [...solution.notices, ...notices] },
    shown: beside.query,
    yardstick,
  };
}

/**
 * The search for several stores, in steps. Each gives a way to describe the best set so far, which
 * costs a search and so is left to the caller. There are no steps where there is no site.
 */
export function* solveTogether(
  tools: SearchTools,
  problem: Problem,
  options: SearchOptions,
): Generator<() => Solved, void> {
  const { query, siteRules, scenario } = problem;
  if (query.sources.edge.length === 0) return;
  const pinned = findPinned(tools, problem);
  const around = given(tools.scorers.blocks(), query, pinned);
  const free = scenario.stores - pinned.length;
  let last: Placed | undefined;
  if (free === 0) last = { stores: [], score: scoreOf(around), bound: scoreOf(around) };
  for (const { stores, score, bound } of free > 0
    ? placeStores(tools.scorers, around.query, siteRules.allowed, free)
    : []) {
    const placed = (last = { stores, score: around.fixed + score, bound: around.fixed + bound });
    yield () => describe(tools, problem, options, pinned, placed, false);
  }
  if (last) yield () => describe(tools, problem, options, pinned, last, true);
}
