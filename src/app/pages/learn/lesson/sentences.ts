import { childrenOf, roadCount } from '../../../../engine/learn/levels';
import { bestAfter, isImprovement } from '../../../../engine/learn/timeline';
import type { TraceStep } from '../../../../engine/search/types';
import { isRough } from '../../../../words/people';
import { BY_WAY } from '../../../../words/travel';
import { say } from '../../../../words/say';
import { getVoice } from '../../../shared/state/voice';
import { formatCorner, formatCount, plural } from '../../../shared/ui/format';
import { figure } from './figures';
import { closestCall, type Moment, type Standing } from './moment';
import type { Run } from './run';

export interface Telling {
  /** A word or two. */
  verdict: string;
  tone: Standing | 'best';
  sentence: string;
}

const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

function promise(subject: string, { bound, best }: TraceStep): string {
  return best === Infinity
    ? `${capital(subject)} could score as low as ${figure(bound)}, and we have no site yet.`
    : `${capital(subject)} could score as low as ${figure(bound)}, which would beat our ${figure(best)}.`;
}

const refusal = (subject: string, { bound, best }: TraceStep): string =>
  `The best that ${subject} could score is ${figure(bound)}. We already have ${figure(best)}`;

function tellOpening({ city: { tree }, names }: Run, step: TraceStep): string {
  const roads = plural(roadCount(tree, step.node), 'road');
  const halves = childrenOf(tree, step.node).map(names.node);
  const next =
    halves.length > 0 ? `split it into ${halves.join(' and ')}` : `go through its ${roads}`;
  const name = names.node(step.node);
  if (tree.parent[step.node] < 0) return `Start with the whole map, area ${name}, and ${next}.`;
  if (step.rule === 'none')
    return `The baseline rules nothing out, so open area ${name} and ${next}.`;
  return `${promise(`area ${name}`, step)} So ${next}.`;
}

function tellExamination({ names }: Run, step: TraceStep & { kind: 'examine-edge' }): string {
  const road = names.road(step.edge);
  const points = plural(step.points, 'point');
  const lead =
    step.rule === 'none'
      ? `Score the ${points} that matter on ${road}`
      : `${promise(road, step)} So score its ${points}`;
  const found = `${names.point(step) ?? 'the lowest'} gives ${figure(step.score)}`;
  if (isImprovement(step)) return `${lead}: ${found}, the best so far.`;
  return `${lead}: ${found}, no better than ${figure(step.best)}.`;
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
      return { ...pruned, sentence: `${refusal(area, step)}, so skip its ${roads}.` };
    case 'prune-edge':
      return { ...pruned, sentence: `${refusal(names.road(step.edge), step)}, so skip it.` };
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
      sentence: `${refusal(roads, nearest)}, so skip them all.`,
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
    const change = before < Infinity ? `falls from ${figure(before)} to` : 'so far is';
    return {
      verdict: 'New best',
      tone: 'best',
      sentence: `${lead} The best score ${change} ${figure(after)}.`,
    };
  }
  const sentence = after < Infinity ? `${lead} None beats our ${figure(after)}.` : lead;
  return { verdict: 'Searched', tone: 'examined', sentence };
}

function describeScore({ places, solution, scenario }: Run): string {
  if (scenario.goal === 'cover')
    return 'A point’s score is minus the people within its reach who have no such store yet.';
  if (scenario.goal === 'market')
    return 'A point’s score is minus the people whom a store there would win, of whom nearer ones are likelier.';
  const count = places.length + solution.placesByCategory;
  const capped = scenario.reach === undefined ? '' : ', up to the reach,';
  if (scenario.residents > 0)
    return `A point’s score adds up its distance${capped} to every home${count > 0 ? ' and tagged place' : ''} times its influence.`;
  return `A point’s score adds up its distance${capped} to ${count > 1 ? `each of ${formatCount(count)} places` : 'the tagged place'} times that place’s influence.`;
}

export function tellStart(run: Run): Telling {
  const { together, stats, crowd, travel } = run.solution;
  const store = together ? `store ${together.shown + 1}, given the others,` : 'a store';
  const timed = travel === 'distance' ? '' : ` Distances are minutes ${BY_WAY[travel]}.`;
  const rough = isRough(crowd) ? ' The residents are a rough estimate.' : '';
  return {
    verdict: 'The task',
    tone: 'undecided',
    sentence: `Find the best point for ${store} on ${plural(stats.edges, 'road')}. ${describeScore(run)} The lowest score wins.${timed}${rough}`,
  };
}

export function tellEnd({ run, best, stats }: Moment): Telling {
  if (!best) {
    const cause = run.solution.notices.find(({ code }) => code === 'no-site-allowed');
    return {
      verdict: 'No site',
      tone: 'barred',
      sentence: cause ? say(cause, getVoice()) : 'No site is allowed.',
    };
  }
  const { sites, together, goal } = run.solution;
  const site = sites[together?.shown ?? 0];
  // A store that is pinned, or that ties, may stand elsewhere than this search ends.
  const isSite = !together || site.position.edge === best.edge;
  const margin = goal === 'market' ? ' by over 0.05%' : '';
  const pinned = site.inFile ? `the pinned site on edge ${site.inFile.edge}` : 'the pinned site';
  const name =
    run.names.point(best) ??
    (!isSite ? 'the starred point' : site.street ? formatCorner(site) : pinned);
  return {
    verdict: 'The answer',
    tone: 'best',
    sentence: `Nothing is left that could do better${margin}, so ${name} wins with ${figure(best.score)}. The search examined ${formatCount(stats.edgesExamined)} of ${plural(stats.edges, 'road')}.`,
  };
}
