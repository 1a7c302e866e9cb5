import type { OurStore, Scenario } from '../scenario/scenario';
import { withFacts } from '../scenario/tags';
import type { Calibration } from './types';

/** The scenario as if it had never been fitted, but for the settings. A spend that the user typed stays. */
export function withoutFit({ fit, spend, ...scenario }: Scenario): Scenario {
  return spend === undefined || spend === fit?.digest.spend ? scenario : { ...scenario, spend };
}

export function withCalibration(scenario: Scenario, { fit, settings }: Calibration): Scenario {
  const marked = (mine: OurStore[], ids: string[], keep: true | undefined): OurStore[] =>
    ids.reduce((list, id) => withFacts(list, id, { keep }), mine);
  const mine = marked(marked(scenario.mine, scenario.fit?.kept ?? [], undefined), fit.kept, true);
  return { ...withoutFit(scenario), ...(fit.earned && settings), mine, fit };
}
