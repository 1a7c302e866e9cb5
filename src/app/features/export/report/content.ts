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

/** Formats a measured length and one that the user set, as the scenario travels; and a rule's distance. */
export function wordsFor({
  city,
  searched,
  units,
}: Content): Record<'distance' | 'setting' | 'rule', (length: number) => string> {
  return {
    distance: (length) => formatDistance(length, searched.network.unit, units),
    setting: (length) => formatSetting(length, searched.network.unit, units),
    rule: (length) => formatSetting(length, city.network.unit, units),
  };
}
