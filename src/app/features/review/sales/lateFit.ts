// A fit takes a while, and the user can edit meanwhile.
import { withCalibration } from '../../../../engine/sales/calibration';
import type { Calibration } from '../../../../engine/sales/types';
import type { Scenario } from '../../../../engine/scenario/scenario';

const INPUTS = [
  'mine',
  'negative',
  'positive',
  'ownPlaces',
  'trade',
  'namesakes',
  'discountClusters',
  'residents',
  'population',
  'segment',
  'jobs',
  'usualSize',
  'travel',
  'traffic',
] as const satisfies (keyof Scenario)[];

/** Whether a fit of one is a fit of the other. */
export const fitsAlike = (a: Scenario, b: Scenario): boolean =>
  INPUTS.every((field) => JSON.stringify(a[field]) === JSON.stringify(b[field]));

/** A setting that the user changed since `started` stays theirs, and the fit then says that it is outdated. */
export function withLateFit(now: Scenario, started: Scenario, calibration: Calibration): Scenario {
  const edited = Object.keys(calibration.settings)
    .map((field) => field as keyof Scenario)
    .filter((field) => now[field] !== started[field]);
  return {
    // An edit keeps the fields that it does not name, and a fit that fails takes this one away.
    spend: undefined,
    ...withCalibration(now, calibration),
    ...Object.fromEntries(edited.map((field) => [field, now[field]])),
  };
}
