import type { Network } from '../../../engine/network/types';
import { APP_FORMATTERS, type Units } from '../../../words/formatters';

export { formatCount, plural } from '../../../words/grammar';

const twoFigures = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

/** Two significant figures, for "about 4,200". */
export const formatRough = (value: number): string => twoFigures.format(value);

export const formatPercent = (share: number): string => `${Math.round(share * 100)}%`;

/** A distance in the network's unit, to the precision that a reader can use. */
export const formatDistance = (
  value: number,
  unit: Network['unit'],
  units: Units = 'metric',
): string => APP_FORMATTERS[units].measured({ value, unit });
