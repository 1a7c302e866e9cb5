// What size and format do to a store's pull, as far as some stores' sales can tell.
import { usualSizeAmong } from '../scenario/defaults';
import type { Problem } from '../problem/problem';
import type { Store } from '../stores/store';
import { caseless } from '../text/fold';
import type { Effect } from './regression';
import type { FittedSettings } from './types';

export type Effects = Pick<FittedSettings, 'sizeEffect' | 'formats'>;

/** The priors' standard deviations, of the size's power and of the logarithm of a format's pull. */
const [SIZE_DEVIATION, FORMAT_DEVIATION] = [0.3, 1];
const FEWEST_SIZES = 3;
const MOST_SIZE_EFFECT = 2;

export const formatOf = ({ format = '' }: Pick<Store, 'format'>): string => caseless(format);

/** The effects that these stores differ in. Any other stays as the scenario has it. */
export class FreeEffects {
  private readonly logSizes: Float64Array | undefined;
  private readonly formats: string[];

  constructor(
    private readonly problem: Problem,
    private readonly stores: Store[],
  ) {
    const usual = usualSizeAmong(problem.scenario, problem.tagged.sizes.values());
    const logSizes = Float64Array.from(stores, ({ size }) => Math.log((size || usual) / usual));
    this.logSizes = new Set(logSizes).size >= FEWEST_SIZES ? logSizes : undefined;
    const spellings = new Map(stores.map((store) => [formatOf(store), store.format ?? '']));
    this.formats = spellings.size > 1 ? [...spellings.values()].filter(Boolean) : [];
  }

  get count(): number {
    return this.formats.length + Number(this.logSizes !== undefined);
  }

  /** For strengths that are in the order of `toEffects`. */
  at(strengths: number[]): Effect[] {
    const amounts = this.formats.map((format) =>
      Float64Array.from(this.stores, (store) => Number(formatOf(store) === caseless(format))),
    );
    return [...amounts, ...(this.logSizes ? [this.logSizes] : [])].map((each, at) => ({
      amounts: each,
      strength: strengths[at],
      deviation: at < amounts.length ? FORMAT_DEVIATION : SIZE_DEVIATION,
    }));
  }

  /** The strengths are the logarithm of each format's pull, and then the size's power less 1. */
  toEffects(strengths: number[]): Effects {
    const { sizeEffect, formats } = this.problem.scenario;
    const fitted = new Set(this.formats.map(caseless));
    const power = Math.max(0, Math.min(MOST_SIZE_EFFECT, 1 + strengths[this.formats.length]));
    return {
      sizeEffect: this.logSizes ? Number(power.toFixed(2)) : sizeEffect,
      formats: [
        ...this.formats.map((format, at) => ({
          format,
          pull: Number(Math.exp(strengths[at]).toPrecision(3)),
        })),
        ...formats.filter((other) => !fitted.has(formatOf(other))),
      ],
    };
  }
}
