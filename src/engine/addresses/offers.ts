// What to say and to offer where no street was found.
import { cornersOf } from './corners';
import type { Lookup } from './lookup';
import { crossingsIn, hasBoth, pairsOf } from './match-corner';
import { doorsLike } from './match-door';
import { isWithin, lengthOf, namesOf, notFound, type Option, optionsFor } from './options';
import type { Parse } from './parse';
import type { StreetIndex } from './street-index';
import { FIT } from './street-names';
import { isDigits } from './tokens';
import type { Unmatched } from './types';
import { DIRECTIONS, QUALIFIERS } from './vocabulary';

const MOST_NEAREST = 3;
const LONGEST_NAME = 6;
/** A name that is this many slips worse than the nearest is not worth offering. */
const WORSE_BY = 1;

/** A street whose whole name stands somewhere in the text, though no reading of the text has it. */
export function streetAmongWords(lookup: Lookup, index: StreetIndex): Unmatched | null {
  const { written } = lookup;
  const { tokens } = written;
  const qualifies = (at: number): boolean =>
    [QUALIFIERS, DIRECTIONS].some((words) => words.has(tokens[at]?.text));
  const isNumber = (at: number): boolean => isDigits(tokens[at]?.text ?? '');
  const spans = tokens.flatMap((_, from) =>
    tokens.slice(from, from + LONGEST_NAME).flatMap((__, step): Parse[] => {
      const to = from + step + 1;
      if (qualifies(from - 1) || qualifies(to)) return [];
      const at = [to, from - 1].find((each) => isNumber(each) && !written.units.has(tokens[each]));
      return [
        { street: [from, to], whole: [from, to], number: at === undefined ? at : [at, at + 1] },
      ];
    }),
  );
  const whole = optionsFor(written, spans, (name) => index.find(name))
    .filter(
      ({ fit, typed, parse }) =>
        fit === FIT.whole && (typed.types.length > 0 || parse.number?.[0] === 0),
    )
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, 1);
  return whole.length > 0 ? notFound('unreadable', namesOf(whole), doorsLike(lookup, whole)) : null;
}

/** Adds the nearest names to a street that is unknown, with the doors or corners that they would give. */
export function withNearest(
  lookup: Lookup,
  index: StreetIndex,
  parses: Parse[],
  options: Option[],
): Pick<Unmatched & { status: 'not-found' }, 'nearest' | 'candidates'> {
  const sound = options.filter(({ fit }) => fit < FIT.alike);
  const unknown = parses.filter((parse) => !sound.some((option) => option.parse === parse));
  const alike = [
    ...options.filter(({ parse }) => unknown.includes(parse)),
    ...optionsFor(lookup.written, unknown, (name) => index.findMisspelt(name)),
  ];
  // A name that takes in more of the text is the likelier, and so is one beside a number.
  const longest = (some: Option[]): Option[] =>
    some.filter(
      (option) =>
        !some.some((other) => isWithin(option, other) && other.fit <= option.fit + WORSE_BY),
    );
  const numbered = alike.filter(({ parse }) => parse.number);
  const isCorner = crossingsIn(
    lookup,
    [...sound, ...alike].filter(({ parse }) => !parse.number),
  ).some(hasBoth);
  const pool = longest(numbered.length > 0 && !isCorner ? numbered : alike);
  // A name that lacks a word or has another type is about as near as one with a slip.
  const costOf = ({ fit }: Option): number => (fit === FIT.alike ? FIT.none + 1.2 : fit);
  const least = Math.min(...pool.map(costOf));
  const near = pool.filter((option) => costOf(option) <= least + WORSE_BY);
  const corners = (some: Option[]) =>
    crossingsIn(lookup, [...sound, ...some])
      .flatMap(pairsOf)
      .filter((pair) => pair.some((option) => some.includes(option)))
      .flatMap(([street, cross]) => cornersOf(lookup.shapes(), street.street, cross.street));
  const placed = near.map((option) => ({
    option,
    found: [...doorsLike(lookup, [option]), ...corners([option])],
  }));
  // Of equally near names, one that has the number or the corner comes first.
  const rank = ({ option, found }: (typeof placed)[number]): number =>
    costOf(option) + (found.length > 0 ? 0 : 0.5);
  placed.sort((a, b) => rank(a) - rank(b));
  const nearest = namesOf(placed.map(({ option }) => option)).slice(0, MOST_NEAREST);
  const kept = placed.filter(({ option }) => nearest.includes(option.street.name));
  const found = kept.flatMap((each) => each.found);
  return { nearest, candidates: notFound('unknown-street', [], found).candidates };
}
