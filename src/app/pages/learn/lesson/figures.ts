import { stepFor } from '../../../../words/grammar';

/** As many as a class can take in at a glance. */
const DIGITS = 4;

const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0, useGrouping: 'min2' });
const fine = new Intl.NumberFormat('en', { maximumSignificantDigits: DIGITS, useGrouping: 'min2' });
const short = new Intl.NumberFormat('en', {
  notation: 'compact',
  maximumSignificantDigits: DIGITS,
});

const withMinus = (text: string): string => text.replace(/^-(?=[0.]*$)/, '').replace('-', '−');

/** A score, distance or influence: whole where large, and otherwise to four figures. */
export const figure = (value: number): string =>
  withMinus((Math.abs(value) < 1000 ? fine : whole).format(value));

export const signedFigure = (value: number): string => (value > 0 ? '+' : '') + figure(value);

/** Four figures, however large. */
export const shortFigure = (value: number): string =>
  withMinus((Math.abs(value) < 100_000 ? fine : short).format(value));

/** On a narrow axis, a tick that needs a fifth figure goes unnamed, or it would read as its neighbour. */
export const tickFigure = (value: number): string =>
  Math.abs(Number(value.toPrecision(DIGITS)) - value) > 1e-9 * Math.abs(value)
    ? ''
    : shortFigure(value);

export const stepOf = (value: number, digits = DIGITS): number => stepFor(value, digits);

export const roundTo = (value: number, step: number): number =>
  Math.sign(value) * Math.round(Math.abs(value) / step) * step;

/** With every decimal of the step, so that a column lines up. */
export function columnFigure(value: number, step: number): string {
  const decimals = Math.min(20, Math.max(0, -Math.round(Math.log10(step))));
  const format = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return withMinus(roundTo(value, step).toLocaleString('en', { ...format, useGrouping: 'min2' }));
}

/** Rounds parts so that they add up to their rounded total. Those nearest to halfway give way. */
export function addingUp(parts: number[], total: number, step: number): number[] {
  const rounded = parts.map((part) => roundTo(part, step));
  const lacking = Math.round((roundTo(total, step) - rounded.reduce((a, b) => a + b, 0)) / step);
  const lean = (at: number): number => Math.sign(lacking) * (parts[at] - rounded[at]);
  const yielding = [...parts.keys()].sort((a, b) => lean(b) - lean(a)).slice(0, Math.abs(lacking));
  return rounded.map((part, at) =>
    yielding.includes(at) ? part + Math.sign(lacking) * step : part,
  );
}

/** "1020 + 1440 − 1150". */
export const sumOf = (figures: string[]): string => figures.join(' + ').replaceAll('+ −', '− ');
