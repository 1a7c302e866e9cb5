import { COVER_TERMS } from '../kernel/header';
import type { Intervals } from '../sites/intervals';
import { Changes } from './changes';
import type { BestPoint, EdgeView, Objective } from './objective';
import type { Sources } from './sources';

const steps = new Changes();

/** Collects where the score steps along an edge, and returns it at the edge's start. */
function collectSteps({ edge, length, sources, count, index, left, right }: EdgeView): number {
  steps.clear(4 * count);
  let score = 0;
  // The source is lost strictly between these offsets. Half a tick on is the next point searched.
  const addGap = (after: number, before: number, weight: number): void => {
    if (after >= before || before <= 0 || after >= length) return;
    if (after < 0) score += weight;
    else steps.add(after + 0.5, weight);
    if (before <= length) steps.add(before, -weight);
  };
  for (let at = 0; at < count; at++) {
    const source = index[at];
    const weight = sources.weight[source];
    const reach = sources.cap[source] - 1;
    const [byLeft, byRight] = [reach - left[at], length - reach + right[at]];
    score -= weight;
    if (sources.edge[source] === edge) {
      addGap(byLeft, sources.offset[source] - reach, weight);
      addGap(sources.offset[source] + reach, byRight, weight);
    } else if (byLeft < byRight) {
      addGap(byLeft, byRight, weight);
    }
  }
  steps.sort();
  return score;
}

/** Reach the most people. Exactly at the reach is within it, so a source's cap is one tick more. */
export const COVER_OBJECTIVE: Objective = {
  isLinear: false,
  addsPulls: false,
  kernelTerms: COVER_TERMS,
  boundMargin: 1,
  tolerance: 0,
  scale: 1,
  decay: 0,

  term: ({ weight, cap }: Sources, index: number, distance: number): number =>
    distance <= cap[index] - 1 ? -weight[index] : 0,

  offer: ({ weight }: Sources, index: number): number => weight[index],

  serve({ weight }: Sources, index: number): number {
    const served = weight[index];
    weight[index] = 0;
    return served;
  },

  bestOn(view: EdgeView, { first, ends }: Intervals): BestPoint {
    let score = collectSteps(view);
    const best = { score: Infinity, offset: 0, points: 0 };
    let next = 0;
    for (let interval = first[view.edge]; interval < first[view.edge + 1]; interval++) {
      const end = ends[2 * interval + 1];
      for (let start = ends[2 * interval]; start <= end; start = steps.offset(next)) {
        while (steps.offset(next) <= start) score += steps.size(next++);
        best.points++;
        if (score >= best.score) continue;
        // The middle of a stretch of equal points leaves nobody at the very limit of the reach.
        const last = Math.min(end, steps.offset(next) - 0.5);
        [best.score, best.offset] = [score, Math.max(start, Math.floor((start + last) / 2))];
      }
    }
    return best;
  },
};
