import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Solution } from '../../../../engine/solution/types';
import type { Answer, Details } from '../../../../engine/transport/requests';
import { ask, solve } from '../../../shared/solver/bridge';
import { identityOf } from '../../../shared/state/identity';
import { getFormatter, useFormatter } from '../../../shared/state/formatter';
import type { Options } from './link';
import { type Problem, type Run, runOf } from './run';

/** Even for counts alone: a search without a trace may take a short cut, and count less. */
export async function traceWith(
  { city, scenario }: Problem,
  options: Options,
  signal: AbortSignal,
): Promise<Solution> {
  // With several stores, the search that is shown is for the last one of the settled set.
  await solve({ city, scenario, signal });
  return ask({ city, scenario, signal }, 'trace', options);
}

export async function record(
  problem: Problem,
  options: Options,
  signal: AbortSignal,
): Promise<Run> {
  const { city, scenario } = problem;
  const solution = await traceWith(problem, options, signal);
  const totals = await ask({ city, scenario, signal }, 'totals');
  return runOf(problem, options, solution, totals, getFormatter().units);
}

/** Something that the worker works out about a problem. The result before stands in meanwhile. */
export function useStudy<Result>(
  problem: Problem,
  key: unknown[],
  study: (signal: AbortSignal) => Promise<Result>,
): UseQueryResult<Result> {
  const { units } = useFormatter();
  return useQuery<Result>({
    queryKey: ['learn', identityOf(problem), units, ...key],
    queryFn: ({ signal }) => study(signal),
    placeholderData: keepPreviousData,
  });
}

/** The engine's arithmetic for a node or an edge. */
export function explain<Name extends 'explainNode' | 'explainEdge'>(
  { city, scenario }: Problem,
  signal: AbortSignal,
  question: Name,
  ...details: Details<Name>
): Promise<Answer<Name>> {
  return ask({ city, scenario, signal }, question, ...details);
}
