import { caseless } from '../text/fold';
import type { Rules } from './scenario';

export const filtersZones = ({ maxRent, uses }: Rules): boolean =>
  maxRent !== undefined || uses !== undefined;

/** A zone that does not state its rent or use cannot be shown to pass. */
export const zonePasses = (
  { rent, use }: Rules['zones'][number],
  { maxRent, uses }: Rules,
): boolean =>
  (maxRent === undefined || (rent !== undefined && rent <= maxRent)) &&
  (!uses || (use !== undefined && uses.map(caseless).includes(caseless(use))));
