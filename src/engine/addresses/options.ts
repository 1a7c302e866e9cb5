import type { Parse } from './parse';
import type { Fitting } from './street-index';
import { FIT, nameFrom, type StreetName } from './street-names';
import type { Token } from './tokens';
import type { Located, Outcome, Unknown, Unmatched } from './types';
import type { Span, Written } from './written';

export const MOST_CANDIDATES = 6;

/** One way to read the text, with one street that it fits. */
export interface Option extends Fitting {
  parse: Parse;
  typed: StreetName;
  /** Options of the lowest tier compete, and the others are only offered. */
  tier: number;
}

/** An outcome, with the tokens that it accounts for. */
export type Result = Outcome & { span?: Span };

/** Polish and Russian put the streets of a corner in the genitive: "róg Polnej" is at Polna. */
const GENITIVES: [RegExp, string][] = [
  [/(?<=[kg])iej$|ej$/, 'a'],
  [/o[iy]$/, 'aya'],
];
const inNominative = (token: Token): Token => ({
  ...token,
  text: GENITIVES.reduce((text, [ending, plain]) => text.replace(ending, plain), token.text),
});

export function optionsFor(
  { tokens, joiners }: Written,
  parses: Parse[],
  find: (name: StreetName) => Fitting[],
): Option[] {
  const declines = joiners.some(({ start }) => /^(rog|ugol|ug)$/.test(tokens[start].text));
  return parses.flatMap((parse) => {
    const words = tokens.slice(...parse.street);
    let typed = nameFrom(words);
    if (declines && find(typed).length === 0) typed = nameFrom(words.map(inNominative));
    return find(typed).map(({ street, fit }) => {
      // Whoever leaves the type out may mean Italia or Avenida Italia.
      const tier = fit === FIT.untyped && typed.types.length === 0 ? FIT.whole : fit;
      return { street, fit, parse, typed, tier };
    });
  });
}

/** How much of the text an option's street accounts for. */
export const lengthOf = ({ parse: { street } }: Option): number => street[1] - street[0];

/** Whether one name is a part of another: "Julio" of "18 de Julio", or "León" of "León y Castillo". */
export const isWithin = (inner: Option, outer: Option): boolean =>
  lengthOf(outer) > lengthOf(inner) &&
  outer.parse.street[0] <= inner.parse.street[0] &&
  outer.parse.street[1] > inner.parse.street[0];

export function bestOf(options: Option[]): Option[] {
  const upToBestOf = (some: Option[]): Option[] => {
    const best = Math.min(...some.map(({ tier }) => tier));
    return options.filter(({ tier }) => tier <= best);
  };
  const pastStrays = upToBestOf(options.filter(({ street }) => street.standing !== 'stray'));
  const isNumbered = pastStrays.some(({ street }) => street.standing === 'numbered');
  return isNumbered ? pastStrays : upToBestOf(options);
}

export const namesOf = (options: Option[]): string[] =>
  [...new Set(options.map(({ street }) => street.name))].slice(0, MOST_CANDIDATES);

export const distinct = (found: Located[]): Located[] => [
  ...new Map(found.map((at) => [`${at.address} ${at.x} ${at.y}`, at])).values(),
];

export const notFound = (
  reason: Unknown,
  streets: string[] = [],
  candidates: Located[] = [],
): Unmatched & { status: 'not-found' } => ({
  status: 'not-found',
  reason,
  streets,
  candidates: distinct(candidates).slice(0, MOST_CANDIDATES),
});
