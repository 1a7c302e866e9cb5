import type { Length } from '../engine/messages';
import type { Formatter } from './phrasebook';

export type Units = Formatter['units'];

export const METRES_IN_FOOT = 0.3048;
export const METRES_IN_MILE = 1609.344;

const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const figures = (most: number): Intl.NumberFormat =>
  new Intl.NumberFormat('en', { maximumSignificantDigits: most });
const [twoFigures, threeFigures, sixFigures] = [2, 3, 6].map(figures);

/** Under a minute, in steps of five seconds. */
function duration(minutes: number): string {
  const seconds = 5 * Math.round(12 * minutes);
  if (seconds < 60) return `${seconds} s`;
  return `${(minutes < 10 ? twoFigures : whole).format(Math.max(1, minutes))} min`;
}

function measured({ value, unit }: Length, units: Units): string {
  if (unit === 'minutes') return duration(value);
  if (unit === 'file') return `${threeFigures.format(value)} units`;
  const [small, smallName, large, largeName] =
    units === 'metric'
      ? [value, 'm', value / 1000, 'km']
      : [value / METRES_IN_FOOT, 'ft', value / METRES_IN_MILE, 'mi'];
  if (small < 995)
    return `${small < 100 ? Math.round(small) : Math.round(small / 10) * 10} ${smallName}`;
  return `${large < 100 ? twoFigures.format(large) : whole.format(large)} ${largeName}`;
}

function exact({ value, unit }: Length, units: Units): string {
  if (unit === 'minutes') return `${sixFigures.format(value)} min`;
  if (unit === 'file') return `${sixFigures.format(value)} units`;
  return units === 'metric'
    ? `${whole.format(value)} m`
    : `${whole.format(value / METRES_IN_FOOT)} ft`;
}

const formatterIn = (units: Units): Formatter => ({
  units,
  measured: (length) => measured(length, units),
  exact: (length) => exact(length, units),
  whole: (length) => exact(length, units),
});

export const APP_FORMATTERS: Record<Units, Formatter> = {
  metric: formatterIn('metric'),
  imperial: formatterIn('imperial'),
};

const suffix = ({ unit }: Length): string => ({ metres: ' m', minutes: ' min', file: '' })[unit];
const rounded = (length: Length): string =>
  (length.unit === 'minutes' ? threeFigures : whole).format(length.value) + suffix(length);

/** In the network's own unit, as the command line's flags and files are. */
export const COMMAND_FORMATTER: Formatter = {
  units: 'metric',
  hasFlags: true,
  measured: rounded,
  whole: rounded,
  exact: (length) => length.value.toLocaleString('en') + suffix(length),
};
