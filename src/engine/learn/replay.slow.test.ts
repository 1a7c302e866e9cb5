import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { awkwardCase, constrainedCase, searchOptions } from '../../../test/support/arbitraries';
import { Planner } from '../plan/planner';
import { SearchRecord } from '../search/record';
import { Fate } from '../search/types';
import { paperExample } from './example';
import { edgesOf, leafOf } from './levels';
import { replay, waitingAreas } from './replay';
import { closingAt, closingCourse, groupEnds, nextPrune, workDone } from './timeline';

/** Checks a traced search under every algorithm, bound and order, with and without reach and rules. */
function forEverySearch(check, options = searchOptions) {
  fc.assert(
    fc.property(fc.oneof(awkwardCase, constrainedCase), options, ({ city, scenario }, chosen) => {
      const solve = (trace) => new Planner(city).solve(scenario, { ...chosen, trace }).solution;
      const solution = solve(true);
      check({ tree: city.tree, trace: solution.trace, solution, solve });
    }),
    { numRuns: 400 },
  );
}

test('a replay ends at the answer, counts and fates of a search that recorded nothing', () => {
  forEverySearch(({ tree, trace, solve }) => {
    const { sites, stats, nodeFate, edgeFate } = solve(false);
    const end = replay(tree, trace);
    expect({ ...end.stats, searchMs: stats.searchMs }).toEqual(stats);
    expect(end.nodeFate).toEqual(nodeFate);
    expect(end.edgeFate).toEqual(edgeFate);
    if (sites.length === 0) expect(end.best).toBeNull();
    else {
      const [{ position, score }] = sites;
      expect(end.best).toEqual({ ...position, score });
    }
  });
});

test('every edge is accounted for exactly once, as examined, pruned or not allowed', () => {
  const kinds = new Set();
  forEverySearch(({ tree, trace, solution: { stats, edgeFate } }) => {
    const accounts = Array.from(edgeFate, () => []);
    for (const step of trace) {
      kinds.add(step.kind);
      if (step.kind === 'open-node') continue;
      if ('edge' in step) expect(leafOf(tree, step.edge)).toBe(step.node);
      for (const edge of 'edge' in step ? [step.edge] : edgesOf(tree, step.node))
        accounts[edge].push(step.kind.split('-')[0]);
    }
    const words = {
      [Fate.opened]: 'examine',
      [Fate.pruned]: 'prune',
      [Fate.inPrunedNode]: 'prune',
      [Fate.notAllowed]: 'skip',
    };
    expect(accounts).toEqual(Array.from(edgeFate, (fate) => [words[fate]]));
    const count = (word) => accounts.filter(([account]) => account === word).length;
    expect([count('examine'), count('prune')]).toEqual([stats.edgesExamined, stats.edgesPruned]);
  });
  expect(kinds.size).toBe(6);
});

test('each decision follows from its own numbers, and from the best score replayed so far', () => {
  forEverySearch(({ tree, trace }) => {
    trace.forEach(({ kind, bound, best }, index) => {
      expect(best).toBe(replay(tree, trace, index).best?.score ?? Infinity);
      expect(bound >= best).toBe(kind.startsWith('prune'));
    });
  });
});

test('the best score only falls, the open bound only rises, and the answer lies between', () => {
  forEverySearch(({ trace, solution }) => {
    const answer = solution.sites[0]?.score ?? Infinity;
    const course = closingCourse(trace);
    course.forEach(({ best, lowestOpen }, index) => {
      expect(Math.min(best, lowestOpen)).toBeLessThanOrEqual(answer);
      if (index === 0) return;
      expect(best).toBeLessThanOrEqual(course[index - 1].best);
      expect(lowestOpen).toBeGreaterThanOrEqual(course[index - 1].lowestOpen);
    });
    expect(closingAt(trace, trace.length)).toMatchObject({ best: answer, lowestOpen: Infinity });
  });
});

test('best-first takes the lowest waiting bound, and later prunes each area that already loses', () => {
  let beaten = 0;
  const bestFirst = searchOptions
    .filter(({ algorithm }) => algorithm !== 'baseline')
    .map((options) => ({ ...options, order: 'best-first' }));
  forEverySearch(({ tree, trace, solution }) => {
    trace.forEach((step, index) => {
      const waiting = waitingAreas(tree, trace, replay(tree, trace, index));
      if (/^(open|prune)-node/.test(step.kind) && step.rule !== 'none') {
        expect(waiting.get(step.node)).toBe(step.bound);
        expect(step.bound).toBe(Math.min(...waiting.values()));
      }
      for (const [node, bound] of waiting) {
        if (bound < step.best) continue;
        beaten++;
        expect(solution.nodeFate[node]).toBe(Fate.pruned);
      }
    });
  }, bestFirst);
  expect(beaten).toBeGreaterThan(100);
});

test('groups cover a trace, and each is one leaf’s roads or a short run of like decisions', () => {
  forEverySearch(({ tree, trace }) => {
    const ends = groupEnds(trace);
    expect(ends.at(-1)).toBe(trace.length);
    ends.forEach((end, index) => {
      const group = trace.slice(ends[index - 1] ?? 0, end);
      const [first] = group;
      if ('edge' in first) expect(group.map(({ edge }) => edge)).toEqual(edgesOf(tree, first.node));
      else {
        expect(group.filter(({ kind }) => kind !== first.kind)).toEqual([]);
        expect(group.length).toBeLessThanOrEqual(8);
      }
    });
  });
});

const solveExample = (options) => {
  const { city, scenario } = paperExample();
  const paper = { bounds: 'paper', order: 'depth-first' };
  return new Planner(city).solve({ ...scenario, top: 1 }, { ...paper, ...options }).solution;
};

test('the example has six prunes to jump to, and takes 12 bounds and 8 points of work', () => {
  const { trace } = solveExample({ trace: true });
  const prunes = [0, 5, 6, 9, 11, 12, 13].map((from) => nextPrune(trace, from));
  expect(prunes).toEqual([5, 6, 9, 11, 12, 13, null]);
  expect(workDone(trace).at(-1)).toBe(12 + 8);
});

test('an ordinary search builds no step of a trace', () => {
  const decision = vi.spyOn(SearchRecord.prototype, 'decision');
  expect(solveExample({})).not.toHaveProperty('trace');
  expect(decision).not.toHaveBeenCalled();
  const { trace } = solveExample({ trace: true });
  expect(decision).toHaveBeenCalledTimes(trace.length);
  decision.mockRestore();
});
