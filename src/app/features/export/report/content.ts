import type { City } from '../../../../engine/city/types';
import type { Firmness } from '../../../../engine/plan/types';
import type { Units } from '../../../../words/voices';
import type { Findings } from '../../../shared/findings/findings';
import { formatSetting } from '../../../shared/scenario/describeRules';
import { formatDistance } from '../../../shared/ui/format';

/** What a report is made from. Its scenario has a best site. */
export interface Content extends Findings {
  city: City;
  /** A set of stores has its bound instead. */
  firmness: Firmness | null;
  units: Units;
  /** A data URL. Without WebGL there is none. */
  picture: string | null;
  preparedFor: string;
  preparedBy: string;
  date: Date;
}

/** Formats a measured distance, and one that the user set. */
export function wordsFor({ city: { network }, units }: Content): {
  distance: (distance: number) => string;
  setting: (distance: number) => string;
} {
  return {
    distance: (distance) => formatDistance(distance, network.unit, units),
    setting: (distance) => formatSetting(distance, network.unit, units),
  };
}
