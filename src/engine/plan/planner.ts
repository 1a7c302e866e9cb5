import { reviewStores } from '../chain/review';
import type { Review } from '../chain/types';
import type { City } from '../city/types';
import { CustomerModel } from '../customers/model';
import type { Kernel } from '../kernel/types';
import { indexCity, type IndexedCity } from '../lookups/indexed-city';
import { travelOver } from '../lookups/on-streets';
import { BY_DISTANCE, type Mode, modeKey } from '../modes';
import { prepare, type Problem, type SearchTools, shoppingSteps } from '../problem/problem';
import { dotsOf } from '../questions/outcome';
import type { Dots } from '../questions/types';
import { calibrate } from '../sales/calibrate';
import type { Calibration } from '../sales/types';
import type { Scenario } from '../scenario/scenario';
import type { Scorers } from '../search/scorers';
import type { SearchOptions } from '../search/types';
import { closingTaskOf } from '../solution/closing';
import { taskOf } from '../solution/several-stores';
import { widenUntilAnswered } from '../solution/widening';
import { type Resolved, Resolver } from '../tags/resolve';
import { indexTravel } from '../travel/index-travel';
import type { TravelIndex } from '../travel/types';
import { createModeTools, type ModeTools } from './mode-tools';
import { Plan } from './plan';

/** Solves scenarios in one city. `city` and `scorers` are those of travel by distance. */
export class Planner implements SearchTools {
  readonly city: IndexedCity;
  readonly model: CustomerModel;
  readonly scorers: Scorers;
  private readonly modes = new Map<string, ModeTools>();
  /** An edit reuses the influences and the rules of the problem before it. */
  private readonly latest = new Map<ModeTools, Problem>();
  private resolver: Resolver | undefined;

  constructor(
    city: City,
    private readonly kernel?: Kernel['name'],
  ) {
    this.city = indexCity(city);
    this.model = new CustomerModel(city.customers);
    const tools = createModeTools(this.city, this.model, kernel);
    this.scorers = tools.scorers;
    this.modes.set(modeKey(BY_DISTANCE), tools);
  }

  /** A mode is indexed when it is first used, unless an index that was made before is given. */
  toolsFor(mode: Mode, index?: TravelIndex): ModeTools {
    const key = modeKey(mode);
    if (mode.travel !== 'distance' && !this.modes.has(key)) {
      const city = travelOver(this.city, index ?? indexTravel(this.city, mode), mode.travel);
      this.modes.set(key, createModeTools(city, this.model, this.kernel));
    }
    return this.modes.get(key)!;
  }

  solve(scenario: Scenario, options: SearchOptions = {}): Plan {
    return this.start(this.resolve(scenario), options).improve(Infinity);
  }

  resolve(scenario: Scenario): Resolved {
    this.resolver ??= new Resolver(this.city, this.city.placeIndex());
    return this.resolver.resolve(scenario);
  }

  /** Fits the model to the sales of our stores, and yields the share that is done. */
  calibrate(scenario: Resolved): Generator<number, Calibration> {
    return calibrate(this.toolsFor(scenario), scenario);
  }

  /** As a plan's `review`, with no search. The goal's stores must pull. */
  review(scenario: Resolved): Review {
    const tools = this.toolsFor(scenario);
    return reviewStores(tools, prepare(tools, scenario, undefined));
  }

  /** As `solve`, but several stores or closures stop at a first set, which the plan's `improve` takes further. */
  start(scenario: Resolved, options: SearchOptions = {}): Plan {
    const tools = this.toolsFor(scenario);
    return widenUntilAnswered(shoppingSteps(tools.city, scenario), (shoppingMetres) => {
      const problem = prepare(tools, scenario, shoppingMetres, this.latest.get(tools));
      this.latest.set(tools, problem);
      const isSet = scenario.stores > 1 || scenario.close > 0;
      const taskFor = scenario.close > 0 ? closingTaskOf : taskOf;
      const placing =
        isSet && problem.query.sources.edge.length > 0
          ? tools.placings.for(taskFor(tools, problem))
          : undefined;
      return Plan.of(tools, problem, options, placing);
    });
  }

  /** Where the town's people live, whatever the scenario. */
  residents(): Dots {
    const inhabitants = this.city.inhabitants();
    return dotsOf(this.city.network, inhabitants, inhabitants.people);
  }
}
