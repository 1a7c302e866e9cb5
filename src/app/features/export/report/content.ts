import type { City } from '../../../../engine/city/types';
import type { Units } from '../../../../words/formatters';
import type { Disclosed } from '../../../shared/findings/disclosure';
import { formatSetting } from '../../../shared/scenario/describeRules';
import { formatDistance } from '../../../shared/ui/format';
import type { Front } from '../document/writeDocument';
import type { Photograph } from '../still/photograph';
import type { Evidence } from './evidence';

/** A solved scenario, with what it takes to put it in words. */
export interface Case extends Disclosed {
  city: City;
  units: Units;
}

/** What a report is made from. Its scenario has a best site, or stores to close. */
export interface Content extends Case, Evidence, Front {
  /** The overview and the close-up. */
  maps: Photograph[];
  /** That of today's stores, where there is one. */
  networkMaps: Photograph[];
}

/** Formats a measured length and one that the user set, as the scenario travels; and a rule's distance. */
export function wordsFor({
  city,
  searched,
  units,
}: Case): Record<'distance' | 'setting' | 'rule', (length: number) => string> {
  return {
    distance: (length) => formatDistance(length, searched.network.unit, units),
    setting: (length) => formatSetting(length, searched.network.unit, units),
    rule: (length) => formatSetting(length, city.network.unit, units),
  };
}
