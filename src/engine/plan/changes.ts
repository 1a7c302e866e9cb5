// A scenario crosses to the worker as its changes. What stays keeps its identity there, and its work.
import type { Scenario } from '../scenario/scenario';

/** These can hold many thousands of places, of which an edit mostly touches one. */
const LISTS = ['positive', 'negative'] as const;
type List = (typeof LISTS)[number];

/** How many entries stay at either end of a list, and those between as columns. NaN is no influence. */
interface Splice {
  head: number;
  tail: number;
  ids: string[];
  influences: Float64Array;
}

export interface ScenarioChanges {
  /** One that is gone is there as undefined. */
  fields: Partial<Scenario>;
  splices: Partial<Record<List, Splice>>;
}

/** How many entries two lists share, by identity, at their start and at their end. */
export function sharedEnds<Entry>(before: Entry[], after: Entry[]): { head: number; tail: number } {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before[before.length - 1 - tail] === after[after.length - 1 - tail])
    tail++;
  return { head, tail };
}

function spliceOf(before: Scenario[List], after: Scenario[List]): Splice {
  const { head, tail } = sharedEnds(before, after);
  const between = after.slice(head, after.length - tail);
  const influences = new Float64Array(between.length);
  for (let at = 0; at < between.length; at++) influences[at] = between[at].influence ?? NaN;
  return { head, tail, ids: between.map(({ id }) => id), influences };
}

function spliced(before: Scenario[List], { head, tail, ids, influences }: Splice): Scenario[List] {
  const between = ids.map((id, at) =>
    Number.isNaN(influences[at]) ? { id } : { id, influence: influences[at] },
  );
  return before.slice(0, head).concat(between, before.slice(before.length - tail));
}

export function changesBetween(before: Partial<Scenario>, after: Scenario): ScenarioChanges {
  const changes: ScenarioChanges = { fields: {}, splices: {} };
  for (const field of Object.keys({ ...before, ...after }) as (keyof Scenario)[]) {
    if (before[field] === after[field]) continue;
    const list = LISTS.find((name) => name === field);
    if (list) changes.splices[list] = spliceOf(before[list] ?? [], after[list]);
    else Object.assign(changes.fields, { [field]: after[field] });
  }
  return changes;
}

export function withChanges(before: Partial<Scenario>, changes: ScenarioChanges): Scenario {
  const after = { ...before, ...changes.fields };
  for (const list of LISTS) {
    const splice = changes.splices[list];
    if (splice) after[list] = spliced(before[list] ?? [], splice);
  }
  return after as Scenario;
}
