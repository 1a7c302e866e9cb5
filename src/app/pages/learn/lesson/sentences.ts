import { type GoalName, GOALS } from '../../../../engine/goals';
import { childrenOf, roadCount } from '../../../../engine/learn/levels';
import { bestAfter, isImprovement } from '../../../../engine/learn/timeline';
import { isRough } from '../../../../engine/problem/demand';
import type { TraceStep } from '../../../../engine/search/types';
import { LESSON_WORDS } from '../../../../words/learn';
import { capitalised } from '../../../../words/nouns';
import { BY_WAY } from '../../../../words/travel';
import { say } from '../../../../words/say';
import { REPLAY_WORDS } from '../../../../words/closures';
import { nameSite } from '../../../../words/sites';
import { getFormatter } from '../../../shared/state/formatter';
import { formatCount, plural } from '../../../shared/ui/format';
import { closenessOf } from './closeness';
import { closestCall, type Moment, type Standing } from './moment';
import type { Run } from './run';

/** Where a goal's search is not exact, it passes over sites that are better by less than half of what it promises. */
function toleranceUnder(goal: GoalName): string | null {
  const { provenWithin } = GOALS[goal];
  return provenWithin > 0 ? `${50 * provenWithin}%` : null;
}

export interface Telling {
  /** A word or two. */
  verdict: string;
  tone: Standing | 'best';
  sentence: string;
}

function promise({ scale }: Run, subject: string, step: TraceStep): string {
  const lead = `${capitalised(subject)} could score`;
  const bound = scale.text(step.bound);
  if (step.best === Infinity) return `${lead} as low as ${bound}, and we have no site yet.`;
  const best = scale.text(step.best);
  return closenessOf(scale, step)
    ? `${lead} just under our ${best}.`
    : `${lead} as low as ${bound}, which would beat our ${best}.`;
}

function refusal({ scale, scenario }: Run, subject: string, step: TraceStep): string {
  const lead = `The best that ${subject} could score`;
  const best = scale.text(step.best);
  switch (closenessOf(scale, step)) {
    case 'level':
      return `${lead} only ties with our ${best}`;
    case 'just over':
      return `${lead} is just over our ${best}`;
    case 'too close to matter':
      return `${lead} is within ${toleranceUnder(scenario.goal) ?? 'rounding'} of our ${best}`;
    default:
      return `${lead} is ${scale.text(step.bound)}. We already have ${best}`;
  }
}

function tellOpening(run: Run, step: TraceStep): string {
  const {
    city: { tree },
    names,
  } = run;
  const roads = plural(roadCount(tree, step.node), 'road');
  const halves = childrenOf(tree, step.node).map(names.node);
  const next =
    halves.length > 0 ? `split it into ${halves.join(' and ')}` : `go through its ${roads}`;
  const name = names.node(step.node);
  if (tree.parent[step.node] < 0) return `Start with the whole map, area ${name}, and ${next}.`;
  if (step.rule === 'none')
    return `The baseline rules nothing out, so open area ${name} and ${next}.`;
  return `${promise(run, `area ${name}`, step)} So ${next}.`;
}

function tellExamination(run: Run, step: TraceStep & { kind: 'examine-edge' }): string {
  const { names, scale } = run;
  const road = names.road(step.edge);
  const points = plural(step.points, 'point');
  const lead =
    step.rule === 'none'
      ? `Score the ${points} that matter on ${road}`
      : `${promise(run, road, step)} So score its ${points}`;
  const found = `${names.point(step) ?? 'the lowest'} gives`;
  const [score, best] = [step.score, step.best].map(scale.text);
  if (!isImprovement(step)) return `${lead}: ${found} ${score}, no better than ${best}.`;
  return `${lead}: ${found} ${score === best ? 'a little less than before' : score}, the best so far.`;
}

export function tellDecision(run: Run, step: TraceStep): Telling {
  const { names, city } = run;
  const area = `area ${names.node(step.node)}`;
  const roads = plural(roadCount(city.tree, step.node), 'road');
  const pruned = { verdict: 'Pruned', tone: 'pruned' } as const;
  const barred = { verdict: 'Not allowed', tone: 'barred' } as const;
  switch (step.kind) {
    case 'open-node':
      return { verdict: 'Opened', tone: 'opened', sentence: tellOpening(run, step) };
    case 'prune-node':
      return { ...pruned, sentence: `${refusal(run, area, step)}, so skip its ${roads}.` };
    case 'prune-edge':
      return { ...pruned, sentence: `${refusal(run, names.road(step.edge), step)}, so skip it.` };
    case 'skip-edge':
      return {
        ...barred,
        sentence: `No store may stand on ${names.road(step.edge)}, so leave it out.`,
      };
    case 'skip-node': {
      const apart = step.node !== run.solution.root;
      const cause =
        city.tree.parent[step.node] < 0 && apart
          ? `No road leads from the tagged places to ${area}`
          : `No store may stand in ${area}`;
      return { ...barred, sentence: `${cause}, so leave out its ${roads}.` };
    }
    case 'examine-edge':
      return {
        ...(isImprovement(step)
          ? { verdict: 'New best', tone: 'best' }
          : { verdict: 'Examined', tone: 'examined' }),
        sentence: tellExamination(run, step),
      };
  }
}

/** Several decisions at once: a leaf's roads, or a run of areas that met the same fate. */
export function tellGroup(run: Run, group: TraceStep[]): Telling {
  const last = group.at(-1)!;
  const telling = tellDecision(run, last);
  if (group.length === 1) return telling;
  if (!('edge' in last)) {
    const lead = `${group.length} areas in a row are ${telling.verdict.toLowerCase()}, ending with this one.`;
    return { ...telling, sentence: `${lead} ${telling.sentence}` };
  }
  const area = `area ${run.names.node(last.node)}`;
  const nearest = closestCall(group);
  if (nearest) {
    const roads = `any of the ${group.length} roads of ${area}`;
    return {
      ...telling,
      verdict: 'Roads pruned',
      sentence: `${refusal(run, roads, nearest)}, so skip them all.`,
    };
  }
  const parts = (
    [
      ['examine-edge', 'examined'],
      ['prune-edge', 'pruned'],
      ['skip-edge', 'not allowed'],
    ] as const
  ).flatMap(([kind, words]) => {
    const count = group.filter((step) => step.kind === kind).length;
    return count > 0 ? [`${count} ${words}`] : [];
  });
  const lead = `Go through the ${group.length} roads of ${area}: ${parts.join(', ')}.`;
  const [before, after] = [group[0].best, bestAfter(last)];
  if (after < before) {
    const [from, to] = [before, after].map(run.scale.text);
    const fall = from === to ? 'falls a little, and still rounds to' : `falls from ${from} to`;
    return {
      verdict: 'New best',
      tone: 'best',
      sentence: `${lead} The best score ${before < Infinity ? fall : 'so far is'} ${to}.`,
    };
  }
  const sentence = after < Infinity ? `${lead} None beats our ${run.scale.text(after)}.` : lead;
  return { verdict: 'Searched', tone: 'examined', sentence };
}

function describeScore({ places, solution, scenario, scale }: Run): string {
  const everybody = scale.kind === 'share' ? 'the share of people' : 'the people';
  const whom = solution.demand.segment ? 'the segment’s amount among those' : everybody;
  const { people } = LESSON_WORDS[scenario.goal];
  if (people) return people.score(whom);
  const count = places.length + solution.placesByCategory;
  const tagged = count > 1 ? `each of ${formatCount(count)} places` : 'the tagged place';
  const sources =
    scenario.residents > 0 ? `every home${count > 0 ? ' and tagged place' : ''}` : tagged;
  if (scale.kind === 'mean') return `A point’s score comes from its distance to ${sources}.`;
  if (scale.kind === 'nearness') return `A point’s score comes from how near it is to ${sources}.`;
  const capped = scenario.reach === undefined ? '' : ', up to the reach,';
  const whose = scenario.residents > 0 ? 'its' : 'that place’s';
  return `A point’s score adds up its distance${capped} to ${sources} times ${whose} influence.`;
}

export function tellStart(run: Run): Telling {
  const { together, closing, notices, stats, demand, travel } = run.solution;
  const store = together ? `store ${together.shown + 1}, given the others,` : 'a store';
  const timed = travel === 'distance' ? '' : ` Distances are minutes ${BY_WAY[travel]}.`;
  const modelled =
    run.city.residents?.modelled && run.scenario.residents > 0
      ? ' The residents are modelled.'
      : '';
  const rough = isRough(demand) ? ' The residents are a rough estimate.' : modelled;
  const supposed = [
    notices.some(({ code }) => code === 'what-if') ? ` ${REPLAY_WORDS.whatIf}` : '',
    closing ? ` ${REPLAY_WORDS.afterClosing}` : '',
  ].join('');
  return {
    verdict: 'The task',
    tone: 'undecided',
    sentence: `Find the best point for ${store} on ${plural(stats.edges, 'road')}. ${describeScore(run)} The lowest score wins.${timed}${rough}${supposed}`,
  };
}

export function tellEnd({ run, best, stats }: Moment): Telling {
  if (!best) {
    const cause = run.solution.notices.find(({ code }) => code === 'no-site-allowed');
    return {
      verdict: 'No site',
      tone: 'barred',
      sentence: cause ? say(cause, getFormatter()) : 'No site is allowed.',
    };
  }
  const { sites, together, goal } = run.solution;
  const site = sites[together?.shown ?? 0];
  // A store that is pinned, or that ties, may stand elsewhere than this search ends.
  const isSite = !together || site.position.edge === best.edge;
  const tolerance = toleranceUnder(goal);
  const margin = tolerance ? ` by over ${tolerance}` : '';
  const pinned = site.inFile ? `the pinned site on edge ${site.inFile.edge}` : 'the pinned site';
  const name =
    run.names.point(best) ??
    (!isSite ? 'the starred point' : site.street ? nameSite(site) : pinned);
  return {
    verdict: 'The answer',
    tone: 'best',
    sentence: `Nothing is left that could do better${margin}, so ${name} wins with ${run.scale.text(best.score)}. The search examined ${formatCount(stats.edgesExamined)} of ${plural(stats.edges, 'road')}.`,
  };
}
