import { type Joiner, joinersIn } from './joiners';
import { type Token, tokensOf } from './tokens';
import { unitsIn } from './units';

/** An address, cut into tokens. */
export interface Written {
  text: string;
  tokens: Token[];
  units: Set<Token>;
  joiners: Joiner[];
}

/** The tokens from the first index up to the second. */
export type Span = [number, number];

const MOST_TOKENS = 40;

export function readWritten(text: string): Written {
  const tokens = tokensOf(text).slice(0, MOST_TOKENS);
  return { text, tokens, units: unitsIn(tokens), joiners: joinersIn(text, tokens) };
}
