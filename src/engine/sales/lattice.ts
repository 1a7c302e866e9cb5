// The settings that a fit tries, and how far each strays from the trade's usual value.
import { USUAL_ELSEWHERE } from '../scenario/scenario';

/** Steps from the usual `half` and `elsewhere`, and the share of visitors in twentieths. */
export interface Setting {
  half: number;
  elsewhere: number;
  visitors: number;
}

/** From a quarter of the usual `half` to eight times it, and from 1/64 to 64 for `elsewhere`. */
export const LIMITS: Record<keyof Setting, [number, number]> = {
  half: [-8, 12],
  elsewhere: [-2, 10],
  visitors: [0, 20],
};
const COARSE: Setting = { half: 4, elsewhere: 2, visitors: 5 };

/** Beyond this many halves, a pull is under a sixteenth, and is left out. */
export const HALVES_IN_REACH = 4;

export const halfAt = (step: number, usual: number): number =>
  Number((usual * 2 ** (step / 4)).toPrecision(3));
export const elsewhereAt = (step: number): number => USUAL_ELSEWHERE * 2 ** step;
export const visitorsAt = (step: number): number => step / LIMITS.visitors[1];

/** The priors' standard deviations: a factor of 2.4 for `half`, of 5.7 for `elsewhere`, and 0.3 for `visitors`. */
const DEVIATIONS: Setting = { half: 5, elsewhere: 2.5, visitors: 6 };
const NAMES = ['half', 'elsewhere', 'visitors'] as const;

/** Minus the logarithm of the prior. */
export const strayingOf = (setting: Setting, usual: Setting): number =>
  NAMES.reduce((sum, name) => sum + ((setting[name] - usual[name]) / DEVIATIONS[name]) ** 2 / 2, 0);

function coarseSteps(name: keyof Setting): number[] {
  const [least, most] = LIMITS[name];
  return Array.from(
    { length: (most - least) / COARSE[name] + 1 },
    (_, at) => least + at * COARSE[name],
  );
}

/** A list for each `half`. */
export const coarseSettings = (): Setting[][] =>
  coarseSteps('half').map((half) =>
    coarseSteps('elsewhere').flatMap((elsewhere) =>
      coarseSteps('visitors').map((visitors) => ({ half, elsewhere, visitors })),
    ),
  );

/** One step in any of the three, or in several at once, since one often makes up for another. */
export const neighboursOf = (setting: Setting): Setting[] =>
  NAMES.reduce(
    (settings, name) =>
      settings.flatMap((each) =>
        [0, -1, 1]
          .map((step) => ({ ...each, [name]: each[name] + step }))
          .filter((moved) => moved[name] >= LIMITS[name][0] && moved[name] <= LIMITS[name][1]),
      ),
    [setting],
  );
