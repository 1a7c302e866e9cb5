// The three goals and several stores, with the town's estimated residents as demand.
import type { City } from '../../src/engine/city/types';
import { type GoalName, GOAL_NAMES } from '../../src/engine/goals';
import { Planner } from '../../src/engine/plan/planner';
import { isImproving } from '../../src/engine/solution/solution';
import { Resolver } from '../../src/engine/tags/resolve';
import type { Scenario } from '../../src/engine/scenario/scenario';
import { newScenario } from '../../src/engine/trades/advice';
import { IMPROVING_MS } from '../../src/engine/transport/requests';
import { table } from '../experiments/report/page';
import { measureMemory } from './memory';
import { against, figure } from './tables';
import { spreadOf, timed } from './timing';

const [WARM_UPS, RUNS, SET_RUNS] = [2, 9, 3];
const TIMES_SCORE = { cover: 1.5, market: 4 };

const median = (values: number[]): number => spreadOf(values).median;

/** Each run has a reach of its own, to a millimetre, so that none can reuse another's work. */
export const scenarioOf = (
  city: City,
  goal: GoalName,
  run: number,
  more: Partial<Scenario>,
): Scenario => ({
  ...newScenario(city),
  // Every shopfront street is a harder search than the shopping streets alone.
  rules: { ...newScenario(city).rules, shoppingStreets: false },
  goal,
  residents: 1,
  reach: 1500 + run / 1000,
  half: 400,
  ...more,
});

class Stopwatch {
  private readonly planner: Planner;
  private readonly resolver: Resolver;
  private run = 0;

  constructor(private readonly city: City) {
    this.planner = new Planner(city);
    this.resolver = new Resolver(city, this.planner.city.placeIndex());
  }

  /** To the first sites with their tint, and to the last, in the steps that the app takes. */
  time(goal: GoalName, more: Partial<Scenario>): { first: number; last: number; within: number } {
    const { planner } = this;
    const scenario = this.resolver.resolve(scenarioOf(this.city, goal, this.run++, more));
    const first = timed(() => {
      const plan = planner.start(scenario);
      return { plan, tint: plan.tint() };
    });
    let { plan } = first.value;
    const rest = timed(() => {
      while (isImproving(plan.solution)) plan = plan.improve(IMPROVING_MS);
    });
    const { together } = plan.solution;
    return { first: first.ms, last: first.ms + rest.ms, within: together?.within ?? 0 };
  }
}

export function benchmarkGoals(city: City): string {
  const watch = new Stopwatch(city);
  const [alone, together]: string[][][] = [[], []];
  for (const [rivals, trade] of [['None'], ['Supermarkets', 'Supermarket']]) {
    const runs = Array.from({ length: WARM_UPS + RUNS }, () =>
      GOAL_NAMES.map((goal) => watch.time(goal, { trade }).first),
    ).slice(WARM_UPS);
    GOAL_NAMES.forEach((goal, at) => {
      if (goal === 'score' && trade) return;
      const one = median(runs.map((run) => run[at]));
      const ratio = median(runs.map((run) => run[at] / run[0]));
      const label = [`\`${goal}\``, rivals];
      alone.push([
        ...label,
        figure(one),
        goal === 'score' ? '' : against(ratio, TIMES_SCORE[goal]),
      ]);
      for (const stores of trade ? [5] : [5, 50]) {
        const sets = Array.from({ length: stores === 5 ? SET_RUNS : 1 }, () =>
          watch.time(goal, { trade, stores }),
        );
        const [first, last, within] = (['first', 'last', 'within'] as const).map((key) =>
          median(sets.map((set) => set[key])),
        );
        const times = (ms: number, most: number): string =>
          stores === 5 ? against(ms / one, most) : figure(ms / one);
        together.push([
          ...label,
          String(stores),
          figure(first),
          times(first, 10),
          figure(last),
          times(last, 200),
          `${figure(100 * within)}%`,
        ]);
      }
    });
  }
  const scenarios = GOAL_NAMES.map((goal) => scenarioOf(city, goal, 0, { stores: 5 }));
  return [
    table(['Goal', 'Rivals', 'Site and tint, ms', 'Relative to `score`'], alone),
    table(
      [
        'Goal',
        'Rivals',
        'Stores',
        'First set, ms',
        'Relative to one store',
        'Final set, ms',
        'Relative to one store',
        'Proven within',
      ],
      together,
    ),
    `Search memory peaked at ${figure(measureMemory({ city, scenarios }))} MB for five stores. The target is under 256 MB.`,
  ].join('\n\n');
}
