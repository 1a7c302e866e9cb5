import type { Scenario } from '../scenario/scenario';
import type { Calibration } from './types';

/** The scenario as if it had never been fitted, but for the settings. A spend that the user typed stays. */
export function withoutFit({ fit, spend, ...scenario }: Scenario): Scenario {
  return spend === undefined || spend === fit?.digest.spend ? scenario : { ...scenario, spend };
}

export const withCalibration = (scenario: Scenario, { fit, settings }: Calibration): Scenario => ({
  ...withoutFit(scenario),
  ...(fit.earned && settings),
  fit,
});
