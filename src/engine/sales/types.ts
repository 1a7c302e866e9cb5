// Sales are in the user's own money, for one `salesPeriod`.
import type { LeftOut } from '../messages';
import type { Fit } from '../scenario/fit';
import type { Scenario } from '../scenario/scenario';

export const FEWEST_TO_FIT = 8;
/** A fit earns no forecast if luck would do as well this often. */
export const MOST_LUCK = 0.02;

export interface Range {
  low: number;
  high: number;
}

/** Four stores in five sell within the range. From an assumed spend, all three figures are the same. */
export interface Forecast extends Range {
  middle: number;
}

/** What figures of sales rest on: a fit that earned them, a spend that the user typed, or nothing. */
export type Basis =
  | { code: 'fitted' | 'assumed' }
  /** `stores` have sales that a fit can use. */
  | { code: 'too-few-sales' | 'not-fitted'; stores: number }
  /** A spend for each customer means nothing while the residents are only shares. */
  | { code: 'no-population' }
  /** Only a goal whose stores pull has customers. */
  | { code: 'other-goal' }
  | { code: 'fit-failed'; fit: Fit }
  | { code: 'fit-outdated'; edited: 'settings' | 'stores' };

/** What some new stores would sell, in the town as the plan leaves it. */
export interface Takings {
  together: Forecast;
  /** For each of the sites, beside the others. */
  each: Forecast[];
  /** The part of the middle figure that is taken from those of our stores that stay. */
  fromOurs: number;
  /** The change in all our sales, closures included, over the fits that are about as good. */
  net: Forecast;
}

export interface Outlook {
  basis: Basis;
  /** Null unless the basis is fitted or assumed. */
  takings: Takings | null;
}

export type FittedSettings = Required<
  Pick<Scenario, 'half' | 'reach' | 'elsewhere' | 'visitors' | 'sizeEffect' | 'formats' | 'spend'>
> &
  Pick<Scenario, 'format'>;

/** What a fit gives. `withCalibration` writes it into a scenario. */
export interface Calibration {
  fit: Fit;
  /** A scenario takes them only where the fit has earned a forecast. */
  settings: FittedSettings;
  leftOut: LeftOut[];
}
