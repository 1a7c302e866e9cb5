import type { Unit } from '../../../../engine/modes';

const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0, useGrouping: 'min2' });
const fine = new Intl.NumberFormat('en', { maximumSignificantDigits: 4, useGrouping: 'min2' });
const short = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

const withMinus = (text: string): string => (text === '-0' ? '0' : text.replace('-', '−'));

/** A score, distance or influence: whole where large, and otherwise to four figures. */
export const figure = (value: number): string =>
  withMinus((Math.abs(value) < 1000 ? fine : whole).format(value));

export const signedFigure = (value: number): string => (value > 0 ? '+' : '') + figure(value);

/** For where room is short, as on an axis. */
export const shortFigure = (value: number): string =>
  Math.abs(value) < 10_000 ? figure(value) : withMinus(short.format(value));

/** A unit in a sentence, and after a figure. A file's own has no symbol. */
export const UNIT_WORDS: Record<Unit, { name: string; symbol?: string }> = {
  metres: { name: 'metre', symbol: 'm' },
  minutes: { name: 'minute', symbol: 'min' },
  file: { name: 'unit' },
};
