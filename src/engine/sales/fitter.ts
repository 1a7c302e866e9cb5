// Finds the most probable settings for the sales of some of our stores.
import { median } from '../customers/statistics';
import { finish, memoised } from '../lazy';
import type { Problem } from '../problem/problem';
import { drawsOf } from '../stores/draw';
import { type Effects, FreeEffects } from './effects';
import { coarseSettings, LIMITS, neighboursOf, type Setting, strayingOf } from './lattice';
import { type Effect, regress, type Regression } from './regression';
import type { Trials } from './trials';

export interface Model {
  setting: Setting;
  effects: Effects;
  /** For every store with usable sales, whether or not the fit saw them. */
  forecasts: Float64Array;
  spend: number;
  /** The least and the most step of `elsewhere` that fit about as well. */
  elsewheres(): [number, number];
}

/** Settings and effects are fitted in turn so many times, and the effects in so many steps each time. */
const [TURNS, EFFECT_STEPS] = [3, 3];
/** A store that reaches nobody under one setting counts as having this share of the usual customers. */
const FEWEST_CUSTOMERS = 1e-3;
/** A fit is about as good if its cost is higher by no more than chance explains, or its errors by 2%. */
const AS_GOOD = { byChance: 2, forEachStore: 0.02 };

type Judge = (setting: Setting) => Regression;

const cheapest = (settings: Setting[], judge: Judge): Setting =>
  settings.reduce((best, other) => (judge(other).cost < judge(best).cost ? other : best));

export class Fitter {
  /** Where no effect is fitted, every fold has the same customers. */
  private readonly customersWith = memoised((effects: string) => {
    const { scenario, tagged, today } = this.problem;
    const drawOf = drawsOf({ ...scenario, ...(JSON.parse(effects) as Effects) }, tagged);
    return this.trials.customers(today.map(drawOf), this.usable);
  });

  /** `usable` are indices among today's stores. `hasVisitors` is false where nobody goes anywhere by day. */
  constructor(
    private readonly problem: Problem,
    private readonly trials: Trials,
    private readonly usable: number[],
    private readonly usual: Setting,
    private readonly hasVisitors: boolean,
  ) {}

  /** `seen` are indices into `usable`. It pauses after each piece of work. */
  *fit(seen: number[]): Generator<void, Model> {
    const free = new FreeEffects(
      this.problem,
      seen.map((at) => this.problem.today[this.usable[at]]),
    );
    let strengths = Array.from({ length: free.count }, () => 0);
    const judgeFreely = (): Judge =>
      this.judge(seen, free.toEffects(strengths), free.at(strengths));
    let judge = judgeFreely();
    let setting = this.usualTried();
    for (const settings of coarseSettings()) {
      setting = cheapest([setting, ...settings.filter(this.isTried)], judge);
      yield;
    }
    for (let turn = 0; turn < TURNS && free.count > 0; turn++) {
      setting = yield* this.descend(setting, judge);
      for (let step = 0; step < EFFECT_STEPS; step++) {
        const { changes } = judge(setting);
        strengths = strengths.map((strength, at) => strength + changes[at]);
        judge = judgeFreely();
      }
    }
    // A pull does not turn into customers one for one, so the last word is the model's as it stands.
    const effects = free.toEffects(strengths);
    const last = free.count > 0 ? this.judge(seen, effects) : judge;
    const best = yield* this.descend(setting, last);
    const spend = Math.exp(last(best).level);
    return {
      setting: best,
      effects,
      spend,
      forecasts: this.customersAt(effects, best).map((count) => spend * count),
      elsewheres: () => this.aboutAsGood(best, last, seen.length),
    };
  }

  private readonly isTried = ({ half, visitors }: Setting): boolean =>
    half <= this.trials.longest && (this.hasVisitors || visitors === 0);

  private usualTried(): Setting {
    return { ...this.usual, visitors: this.hasVisitors ? this.usual.visitors : 0 };
  }

  private customersAt(effects: Effects, setting: Setting): Float64Array {
    const customers = this.customersWith(JSON.stringify(effects))(setting);
    const fewest = FEWEST_CUSTOMERS * median(customers);
    return customers.map((count) => Math.max(count, fewest));
  }

  private judge(seen: number[], effects: Effects, free: Effect[] = []): Judge {
    const sales = seen.map((at) => this.problem.today[this.usable[at]].sales!);
    const known = new Map<string, Regression>();
    return (setting) => {
      const key = `${setting.half} ${setting.elsewhere} ${setting.visitors}`;
      if (!known.has(key)) {
        const customers = this.customersAt(effects, setting);
        const spends = Float64Array.from(seen, (store, at) =>
          Math.log(sales[at] / customers[store]),
        );
        // Where most stores reach nobody, the setting explains nothing.
        const found = spends.includes(Infinity)
          ? { level: 0, changes: free.map(() => 0), cost: Infinity }
          : regress(spends, free);
        known.set(key, { ...found, cost: found.cost + strayingOf(setting, this.usual) });
      }
      return known.get(key)!;
    };
  }

  private *descend(from: Setting, judge: Judge, keepsElsewhere = false): Generator<void, Setting> {
    for (let setting = from; ; yield) {
      const neighbours = neighboursOf(setting).filter(
        (other) => this.isTried(other) && !(keepsElsewhere && other.elsewhere !== from.elsewhere),
      );
      const next = cheapest([setting, ...neighbours], judge);
      if (next === setting) return setting;
      setting = next;
    }
  }

  private aboutAsGood(best: Setting, judge: Judge, stores: number): [number, number] {
    const most = judge(best).cost + Math.max(AS_GOOD.byChance, AS_GOOD.forEachStore * stores);
    const farthest = (step: number, limit: number): number => {
      let setting = best;
      while (setting.elsewhere !== limit) {
        const next = finish(
          this.descend({ ...setting, elsewhere: setting.elsewhere + step }, judge, true),
        );
        if (judge(next).cost > most) break;
        setting = next;
      }
      return setting.elsewhere;
    };
    return [farthest(-1, LIMITS.elsewhere[0]), farthest(1, LIMITS.elsewhere[1])];
  }
}
