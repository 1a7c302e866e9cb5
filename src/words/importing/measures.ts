// Measures that only the importers name. The formatter itself has the distances along a street.
import { formatCount } from '../grammar';
import type { Formatter } from '../phrasebook';
import { METRES_IN_FOOT, METRES_IN_MILE } from '../formatters';

const METRES_IN_INCH = METRES_IN_FOOT / 12;

const longUnit = ({ units }: Formatter): [metres: number, name: string] =>
  units === 'metric' ? [1000, 'km'] : [METRES_IN_MILE, 'mi'];

export const megabytes = (bytes: number): string => `${formatCount(Math.ceil(bytes / 1e6))} MB`;

export function longLength(metres: number, formatter: Formatter): string {
  const [size, name] = longUnit(formatter);
  return `${Number((metres / size).toFixed(1)).toLocaleString('en')} ${name}`;
}

export const shortLength = (metres: number, { units }: Formatter): string =>
  units === 'metric'
    ? `${formatCount(metres * 100)} cm`
    : `${formatCount(metres / METRES_IN_INCH)} in`;

export function area(squareKilometres: number, formatter: Formatter): string {
  const [size, name] = longUnit(formatter);
  return `${formatCount(squareKilometres * (1000 / size) ** 2)} ${name}²`;
}
