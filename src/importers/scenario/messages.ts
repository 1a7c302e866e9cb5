// Why a scenario file is refused. `src/words/importing/scenario.ts` has the sentences.
import type { Fault } from '../../engine/messages';
import { ImportError } from '../input/messages';

export type ScenarioLimit = 'premises' | 'distanceRules' | 'corners';

export type ScenarioFault = { file: string } & (
  | { code: 'scenario-invalid'; cause: Fault }
  /** `path` is such as `positive[0].influense`, and `nearest` is the setting that was likely meant. */
  | { code: 'setting-unknown'; path: string; nearest?: string }
  | { code: 'setting-too-new'; path: string; stated: number; needed: number }
  | { code: 'scenario-over-limit'; of: ScenarioLimit; count: number; most: number }
  /** `madeFor` is missing where the scenario names no city. */
  | { code: 'scenario-elsewhere'; madeFor?: string; city: string }
  | { code: 'scenario-town-unclear'; madeFor: string; city: string }
);

export class ScenarioError extends ImportError<ScenarioFault> {}
