import type { City } from '../../../engine/city/types';
import type { Dots } from '../../../engine/questions/types';
import type { Calibration } from '../../../engine/sales/types';
import type { Scenario } from '../../../engine/scenario/scenario';
import { isImproving } from '../../../engine/solution/solution';
import type { Solution } from '../../../engine/solution/types';
import type { Regions } from '../../../engine/regions/regions';
import type { Advice } from '../../../engine/trades/advice';
import type { Mode } from '../../../engine/modes';
import type { Answer, Details, Question } from '../../../engine/transport/requests';
import { isBadInput } from '../../../words/say';
import { identityOf } from '../state/identity';
import { PlanWorker } from './PlanWorker';
import { originOf } from './travelled';

export interface Request {
  city: City;
  scenario: Scenario;
  /** A request that is aborted before its turn never reaches the worker. */
  signal?: AbortSignal;
}

const searches: (() => Promise<void>)[] = [];
const others: (() => Promise<void>)[] = [];
let worker: PlanWorker | null = null;
let draining = false;
/** The requests that wait for a set of stores to settle. */
const improving = new Set<Request>();

/** Starting it early lets its code load while the city downloads. */
export function startWorker(): PlanWorker {
  if (!worker || worker.stopped)
    worker = new PlanWorker(() => Array.from(improving, ({ scenario }) => identityOf(scenario)));
  return worker;
}

async function drain(): Promise<void> {
  if (draining) return;
  draining = true;
  for (let next; (next = searches.shift() ?? others.shift());) await next();
  draining = false;
}

/** Jobs wait here and not in the worker, where an overtaken one could not be withdrawn. */
function schedule<Result>(
  queue: typeof searches,
  { city: given, signal }: Omit<Request, 'scenario'>,
  job: (running: PlanWorker) => Promise<Result>,
): Promise<Result> {
  const city = originOf(given).streets;
  return new Promise((resolve, reject) => {
    queue.push(async () => {
      if (signal?.aborted) return reject(signal.reason);
      try {
        // WebAssembly memory never shrinks, so another city gets another worker.
        if (worker?.holdsOtherThan(city)) worker.stop();
        const running = startWorker();
        resolve(await running.run(city, () => job(running)));
      } catch (error) {
        // After any other fault the planner's state is unknown, so the next job gets a new worker.
        if (!isBadInput(error)) worker?.stop();
        reject(error);
      }
    });
    void drain();
  });
}

/** Several stores improve in short jobs, so that an abort ends them. `onStep` gets each set on the way. */
export async function solve(
  request: Request,
  onStep?: (solution: Solution) => void,
): Promise<Solution> {
  const { scenario, signal } = request;
  // A copy, since two callers may pass the same request.
  const waiting = { ...request };
  try {
    improving.add(waiting);
    let solution = await schedule(searches, request, (running) => running.solve(scenario));
    while (isImproving(solution)) {
      signal?.throwIfAborted();
      onStep?.(solution);
      solution = await schedule(others, request, (running) => running.improve(scenario));
    }
    return solution;
  } finally {
    improving.delete(waiting);
  }
}

/** Asks a question of any scenario's plan. */
export function ask<Name extends Question>(
  request: Request,
  question: Name,
  ...details: Details<Name>
): Promise<Answer<Name>> {
  return schedule(others, request, (running) => running.ask(request.scenario, question, details));
}

/** Each step is a job of its own, so searches can go between them, and an abort ends it. */
async function inSteps<Result>(
  queue: typeof searches,
  request: Omit<Request, 'scenario'>,
  job: (running: PlanWorker) => Promise<IteratorResult<number, Result>>,
  onProgress: (fraction: number) => void,
): Promise<Result> {
  for (;;) {
    const step = await schedule(queue, request, job);
    request.signal?.throwIfAborted();
    if (step.done) return step.value;
    onProgress(step.value);
  }
}

export const learn = (
  request: Omit<Request, 'scenario'>,
  trade: string,
  onProgress: (fraction: number) => void,
): Promise<Advice> =>
  inSteps(searches, request, async (running) => running.api.learn(trade), onProgress);

/** Fits a scenario's model to its stores' sales. */
export function calibrate(
  request: Request,
  onProgress: (fraction: number) => void,
): Promise<Calibration> {
  const step = async (running: PlanWorker): Promise<IteratorResult<number, Calibration>> => {
    await running.solve(request.scenario);
    return running.api.calibrate(identityOf(request.scenario));
  };
  return inSteps(others, request, step, onProgress);
}

export function fetchRegions(request: Omit<Request, 'scenario'>): Promise<Regions> {
  const { mode } = originOf(request.city);
  return schedule(others, request, async (running) => {
    await running.travel(mode);
    return running.api.regions(mode);
  });
}

export function fetchTravelled(request: Omit<Request, 'scenario'>, mode: Mode): Promise<City> {
  return schedule(searches, request, (running) => running.travel(mode));
}

export function fetchResidents(request: Omit<Request, 'scenario'>): Promise<Dots> {
  return schedule(others, request, (running) => running.api.residents());
}
