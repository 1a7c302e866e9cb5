// Whether two names can be those of one store. A table and a map seldom spell it the same way.
import type { PlaceFacts } from '../../../engine/city/types';
import { wordsOf } from '../../../engine/text/fold';
import { mentions, PLACE_WORDS } from '../../homes/vocabulary';

const FILLERS = new Set(
  wordsOf(`the of and at el la los las de del y le les du der die das il san santa saint st don new
    nuevo nueva super mini auto autoservice autoservicio no nr sa co`),
);
const SHORTEST_CHAIN = 4;
/** The share of their pairs of letters that two spellings of one name have in common. */
const RESPELT = 0.8;

export interface Name {
  /** All its words, run together. Empty where the store has no name. */
  whole: string;
  /** The words that tell it from others of its trade: "Farmacia El Túnel 3" has "tunel". */
  words: string[];
  /** Its number in its chain. */
  number: string;
  brand: string[];
}

const isNumeral = (word: string): boolean => /^\d+$/.test(word);

function tellingWords(text: string, category: string): string[] {
  const ofTrade = wordsOf(category);
  return wordsOf(text).filter(
    (word) =>
      !isNumeral(word) &&
      !FILLERS.has(word) &&
      !ofTrade.includes(word) &&
      !mentions(word, PLACE_WORDS),
  );
}

export function nameOf({ name, category, brand = '' }: Omit<PlaceFacts, 'id'>): Name {
  const words = name === category ? [] : wordsOf(name);
  return {
    whole: words.join(''),
    words: tellingWords(words.join(' '), category),
    number: words.filter(isNumeral).map(Number).join(' '),
    brand: tellingWords(brand, category),
  };
}

/** Whether these words start with those, however either is spaced: "Ta-Ta Centro" with "TATA". */
const startsWith = (words: string[], start: string[]): boolean =>
  start.length > 0 && words.some((_, at) => words.slice(0, at + 1).join('') === start.join(''));

const contains = (words: string[], part: string[]): boolean =>
  words.some((_, at) => startsWith(words.slice(at), part));

function isRespelt(a: string, b: string): boolean {
  const [first, second] = [a, b].map(
    (text) => new Set([...text].slice(1).map((_, at) => text.slice(at, at + 2))),
  );
  const shared = [...first].filter((pair) => second.has(pair)).length;
  return a.length > 5 && 2 * shared >= RESPELT * (first.size + second.size);
}

/** What a chain's stores have in common: its brand, or the start of their names. */
export const chainOf = ({ brand, words }: Name): string =>
  (brand.length > 0 ? brand : words.slice(0, words[0]?.length < SHORTEST_CHAIN ? 2 : 1)).join('');

export const hasName = ({ words, brand }: Name): boolean => words.length + brand.length > 0;

const bears = ({ words, brand }: Name, chain: string[]): boolean =>
  contains(words, chain) || startsWith(brand, chain);

/** `same` is one name, `chain` one brand, and `alike` a weaker sign. Null where they differ. */
export function compareNames(a: Name, b: Name): 'same' | 'chain' | 'alike' | null {
  const sharesBrand = bears(a, b.brand) || bears(b, a.brand);
  if (a.brand.length > 0 && b.brand.length > 0 && !sharesBrand) return null;
  const [first, second] = [a.words.join(''), b.words.join('')];
  const isSame = (a.whole !== '' && a.whole === b.whole) || (first !== '' && first === second);
  const isChain = sharesBrand || startsWith(a.words, b.words) || startsWith(b.words, a.words);
  const isAlike = isRespelt(first, second) || (chainOf(a) !== '' && chainOf(a) === chainOf(b));
  if (!isSame && !isChain && !isAlike) return null;
  if (a.number && b.number && a.number !== b.number) return 'alike';
  // A chain's branch and another's shop may both be named after their district.
  if (a.brand.length > 0 && !sharesBrand) return isSame ? 'alike' : null;
  return isSame ? 'same' : isChain ? 'chain' : 'alike';
}
