import { InvalidArgumentError } from 'commander';
import type { Box } from '../engine/network/types';
import { Refusal } from '../words/say';

type Parser<Value> = (text: string) => Value;

const toNumber = (text: string): number => (text.trim() ? Number(text) : NaN);

export function wholeNumber(least: number, most: number): Parser<number> {
  return (text) => {
    const value = toNumber(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export const distance: Parser<number> = (text) => {
  if (toNumber(text) >= 0) return toNumber(text);
  throw new InvalidArgumentError('Give a distance of 0 or more, without a unit.');
};

/** Exactly `count` numbers with commas between them, or null. */
export function numberList(text: string, count: number): number[] | null {
  const numbers = text.split(',').map(toNumber);
  return numbers.length === count && numbers.every(Number.isFinite) ? numbers : null;
}

export const box: Parser<Box> = (text) => {
  const sides = numberList(text, 4);
  if (sides) return sides as Box;
  throw new InvalidArgumentError('Give four numbers: west,south,east,north.');
};

/** The two sides of COLUMN=VALUE. */
export function assignment(text: string): [string, string] {
  const sides = /^(.+?)=(.+)$/.exec(text);
  if (sides) return [sides[1].trim(), sides[2].trim()];
  throw new Refusal(`"${text}" needs a column, "=" and a value, as in Breite=lat.`);
}
