import { fold } from '../text/fold';

/** For each language that has words, and each of `TELLTALES`, the folded names of that category. */
export type Telltales = Record<string, string[][]>;

/** Places of these kinds often have the local word for it in their name. */
export const TELLTALES = [
  'Pharmacy',
  'School',
  'Restaurant',
  'Bakery',
  'Supermarket',
  'Hairdresser',
  'Hospital',
  'Library',
  'Museum',
  'Café',
  'Bank',
  'Bookshop',
];

const SAME_WORDS: Record<string, string> = { nb: 'no', nn: 'no', tl: 'fil' };
/** Another language counts if it is found in this share of the kinds that the first is. */
const SECOND_LANGUAGE = 0.5;
const MOST_LANGUAGES = 2;

/** A language's regional forms share one list of words. */
export function languageOf(locale: string): string {
  const [code] = locale.toLowerCase().split(/[-_@]/);
  return Object.hasOwn(SAME_WORDS, code) ? SAME_WORDS[code] : code;
}

/** The languages of a town besides English, going by the names of its places. No map of countries is needed. */
export function townLanguages(
  places: { name: string; category: string }[],
  telltales: Telltales,
): string[] {
  const names = TELLTALES.map((kind) =>
    places
      .flatMap(({ name, category }) => (category === kind && name !== kind ? fold(name) : []))
      .join(''),
  );
  // "Hospital" and "Bank" are words of many languages, and tell nothing about an English town.
  const isEnglish = (word: string, kind: number): boolean =>
    word === fold(TELLTALES[kind]) || telltales.en?.[kind].includes(word);
  const scores = Object.entries(telltales)
    .map(([language, kinds]) => ({
      language,
      score: kinds.filter((words, kind) =>
        words.some((word) => !isEnglish(word, kind) && names[kind].includes(word)),
      ).length,
    }))
    .sort((a, b) => b.score - a.score);
  return scores
    .filter(({ score }) => score > 0 && score >= SECOND_LANGUAGE * scores[0].score)
    .slice(0, MOST_LANGUAGES)
    .map(({ language }) => language);
}
