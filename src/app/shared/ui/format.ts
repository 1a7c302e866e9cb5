import type { Network } from '../../../engine/network/types';

export type Units = 'metric' | 'imperial';

export const METRES_IN_FOOT = 0.3048;
export const METRES_IN_MILE = 1609.344;

const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const twoFigures = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });
const threeFigures = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

export const formatCount = (count: number): string => whole.format(count);

/** Two significant figures, for "about 4,200". */
export const formatRough = (value: number): string => twoFigures.format(value);

export const formatPercent = (share: number): string => `${Math.round(share * 100)}%`;

export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

/** A distance in the network's unit, to the precision that a reader can use. */
export function formatDistance(
  distance: number,
  unit: Network['unit'],
  units: Units = 'metric',
): string {
  if (unit === 'file') return `${threeFigures.format(distance)} units`;
  const [small, smallName, large, largeName] =
    units === 'metric'
      ? [distance, 'm', distance / 1000, 'km']
      : [distance / METRES_IN_FOOT, 'ft', distance / METRES_IN_MILE, 'mi'];
  if (small < 995)
    return `${small < 100 ? Math.round(small) : Math.round(small / 10) * 10} ${smallName}`;
  return `${large < 100 ? twoFigures.format(large) : whole.format(large)} ${largeName}`;
}

/** "Rivera at Soca", or what is known of that. */
export function formatCorner({
  street,
  crossStreet,
}: {
  street: string | null;
  crossStreet: string | null;
}): string {
  if (street && crossStreet) return `${street} at ${crossStreet}`;
  return street ?? (crossStreet ? `Unnamed street near ${crossStreet}` : 'Unnamed street');
}
