import { proxy, type Remote, wrap } from 'comlink';
import '../../../../workers/errors';
import type { PlanApi } from '../../../../workers/plan';
import type { City } from '../../../engine/city/types';
import { oncePer } from '../../../engine/lazy';
import type { Scenario } from '../../../engine/scenario/scenario';
import type { PackedPlaces } from '../../../engine/tags/packed';
import { changedFields } from '../../../engine/transport/changes';
import { type Resolved, Resolver } from '../../../engine/tags/resolve';
import { unpackSolution } from '../../../engine/solution/solution';
import { SHAPES_OF_HOMES } from '../../../engine/residents/estimate';
import type { Solution } from '../../../engine/solution/types';
import type { Progress } from '../../../engine/messages';
import type {
  Answer,
  Details,
  PlanId,
  Question,
  QuestionRequests,
} from '../../../engine/transport/requests';
import type { TravelIndex } from '../../../engine/travel/types';
import { type Mode, modeKey } from '../../../engine/modes';
import { placeIndices } from '../city/places';
import { newId } from '../state/workspace';
import { identityOf } from '../state/identity';
import { keepIndex, readKeptIndex } from '../storage/indexes';
import { KeptPlans } from './KeptPlans';
import { addTravel, knownTravel, showIndexing, useIndexing } from './travelled';

const resolverOf = oncePer((city: City) => new Resolver(city, placeIndices(city)));

/** One life of the worker, which serves one city. */
export class PlanWorker {
  private readonly worker = new Worker(new URL('../../../../workers/plan.ts', import.meta.url), {
    type: 'module',
    name: 'plan',
  });
  readonly api: Remote<PlanApi> = wrap(this.worker);
  stopped = false;
  private city: WeakRef<City> | null = null;
  private sent: Partial<Resolved> = {};
  private readonly weighed = new WeakMap<City, PackedPlaces>();
  private plans = new KeptPlans();
  private readonly modes = new Set<string>();
  private interrupt: ((error: Error) => void) | null = null;

  /** `busyPlans` are those whose sets are still improving, and would start again if they were dropped. */
  constructor(private readonly busyPlans: () => PlanId[]) {
    this.worker.addEventListener('error', () => this.stop());
    // A worker that is killed sends no event, but its locks are released.
    if (!navigator.locks) return;
    const lock = `bestcorner.worker.${newId()}`;
    this.api
      .hold(lock)
      .then(() => navigator.locks.request(lock, () => this.stop()))
      .catch(() => {
        // Locks are refused where storage is blocked. The error event still tells of most deaths.
      });
  }

  holdsOtherThan(city: City): boolean {
    return this.city !== null && this.city.deref() !== city;
  }

  stop(): void {
    this.stopped = true;
    this.worker.terminate();
    // The browser holds on to a stopped worker's listeners, and a solution holds its city.
    this.plans = new KeptPlans();
    useIndexing.setState({ job: null });
    this.interrupt?.(new Error('The search stopped unexpectedly.'));
  }

  /** Runs one job on this city. It fails, rather than hangs, if the worker dies. */
  run<Result>(city: City, job: () => Promise<Result>): Promise<Result> {
    return new Promise<Result>((resolve, reject) => {
      this.interrupt = reject;
      this.open(city).then(job).then(resolve, reject);
    }).finally(() => (this.interrupt = null));
  }

  /** The city as a mode travels it. Both sides get its index first, which is made if none was kept. */
  async travel({ travel, traffic }: Mode): Promise<City> {
    const streets = this.city!.deref()!;
    const mode = { travel, traffic };
    if (travel === 'distance') return streets;
    if (!this.modes.has(modeKey(mode))) {
      const known = knownTravel(streets, mode);
      const kept = known?.index ?? (await readKeptIndex(streets, mode));
      if (kept) await this.api.adopt(mode, kept);
      if (!known) addTravel(streets, mode, kept ?? (await this.index(streets, mode)));
      this.modes.add(modeKey(mode));
    }
    return knownTravel(streets, mode)!.city;
  }

  /** The scenario's latest solution. The worker makes its plan, unless it has that already. */
  async solve(scenario: Scenario): Promise<Solution> {
    const id = identityOf(scenario);
    const known = this.plans.get(id);
    if (known) return known;
    const city = await this.travel(scenario);
    const resolved = resolverOf(this.city!.deref()!).resolve(scenario);
    const changes = changedFields(this.sent, resolved);
    this.sent = resolved;
    const packed = await this.api.solve(id, changes, this.plans.makeRoom(this.busyPlans()));
    const solution = unpackSolution(packed, city, this.weighed.get(city));
    this.weighed.set(city, solution.weighed);
    this.plans.set(id, solution);
    return solution;
  }

  /** Takes several stores further. A set that stays keeps its identity, so that nothing redraws it. */
  async improve(scenario: Scenario): Promise<Solution> {
    const id = identityOf(scenario);
    const before = await this.solve(scenario);
    const packed = await this.api.improve(id);
    const { score, bound, together, stats } = packed;
    const closing = packed.closing && { ...packed.closing, stores: before.closing!.stores };
    const next = score === before.score ? { ...before, bound, together, closing, stats } : packed;
    const solution = unpackSolution(next, await this.travel(scenario), before.weighed);
    this.plans.set(id, solution);
    return solution;
  }

  async ask<Name extends Question>(
    scenario: Scenario,
    question: Name,
    details: Details<Name>,
  ): Promise<Answer<Name>> {
    await this.solve(scenario);
    // Comlink's types cannot follow a name that is generic.
    const requests = this.api as unknown as QuestionRequests;
    return requests[question](identityOf(scenario), ...details);
  }

  private async index(streets: City, mode: Mode): Promise<TravelIndex> {
    // Progress comes by a channel of its own, and so can come late.
    const report: Progress = (stage, done) => {
      if (useIndexing.getState().job) showIndexing(mode.travel, stage, done);
    };
    showIndexing(mode.travel);
    try {
      const index = await this.api.index(mode, proxy(report));
      void keepIndex(streets, mode, index);
      return index;
    } finally {
      useIndexing.setState({ job: null });
    }
  }

  private async open(city: City): Promise<void> {
    if (this.city) return;
    const shapes = city.background.shapes.filter(({ kind }) => SHAPES_OF_HOMES.includes(kind));
    await this.api.open({ ...city, background: { ...city.background, shapes } });
    this.city = new WeakRef(city);
  }
}
