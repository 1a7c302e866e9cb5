// Picks the names that can stand for only one trade, so that a table's categories may be replaced unasked.
import type { Words } from '../../src/engine/categories/vocabulary';
import { fold } from '../../src/engine/text/fold';
import type { ForeignName, SureNames } from '../../src/importers/tables/places/trade-names';

/** The schema gives each to one trade, and people use it for others too. A "collège" is a school. */
const DOUBTFUL = new Set(
  `academia administrativo bodega boutique centru college complesso complex dairy discount distribuidor
  drogaria estacion estudio garage handicape hostal kitchen komplex lavadero medium municipio natacion
  newspaper nursery parada pension plataforma platform radio stazione terminal video vina`
    .split(/\s+/)
    .map(fold),
);
/** A shorter word of Latin letters is as likely to be a table's own abbreviation. */
const TOO_SHORT = /^ [a-z\d]{0,3}$/;
/** A word of this length may well mean something else in another language: "Kaffee" is Afrikaans for a kiosk. */
const SHORT = /^ [a-z]{0,7}$/;

type Claims = Map<string, Map<string, Set<string>>>;

/** For each name, the categories that have it, and in which languages. */
function claimsIn(languages: Map<string, Words>): Claims {
  const claims: Claims = new Map();
  for (const [language, words] of languages)
    for (const [category, [names]] of Object.entries(words))
      for (const name of names.map(fold)) {
        const byCategory = claims.get(name) ?? new Map<string, Set<string>>();
        byCategory.set(category, (byCategory.get(category) ?? new Set()).add(language));
        claims.set(name, byCategory);
      }
  return claims;
}

/** A category keeps a name that it shares if it has it in each of the others' languages, and in more. */
function surest(byCategory: Map<string, Set<string>>): string | undefined {
  const [[category, its], ...others] = [...byCategory].sort((a, b) => b[1].size - a[1].size);
  const isClear = others.every(
    ([, theirs]) => theirs.size < its.size && [...theirs].every((language) => its.has(language)),
  );
  return isClear ? category : undefined;
}

/**
 * `everyday` overrules the schema. `englishWords` has all the schema's English, also for things that
 * are no places: a table's "Station" is not the Swedish for a bus station.
 */
export function sureNames(
  languages: Map<string, Words>,
  everyday: Map<string, Words>,
  englishWords: string[],
): SureNames {
  const english = new Set(englishWords.map(fold));
  const namesIn = (all: Map<string, Words>, inEnglish: boolean): [string, string, string[]][] =>
    [
      ...claimsIn(new Map([...all].filter(([language]) => (language === 'en') === inEnglish))),
    ].flatMap(([name, byCategory]): [string, string, string[]][] => {
      const category = !DOUBTFUL.has(name) && surest(byCategory);
      return category ? [[name, category, [...byCategory.get(category)!]]] : [];
    });
  const own = Object.keys(languages.get('en')!).map((category) => [fold(category), category]);
  const translated = namesIn(languages, false).filter(
    ([name]) => !english.has(name) && !TOO_SHORT.test(name),
  );
  const entry = (category: string, spoken: string[], isSure: boolean): ForeignName =>
    isSure ? [category, spoken] : [category, spoken, 'in-context'];
  return {
    english: Object.fromEntries([...namesIn(languages, true), ...own, ...namesIn(everyday, true)]),
    foreign: Object.fromEntries([
      ...translated.map(([name, category, spoken]) => [
        name,
        entry(category, spoken, !SHORT.test(name) || spoken.length > 1),
      ]),
      ...namesIn(everyday, false).map(([name, category, spoken]) => [name, [category, spoken]]),
    ]),
  };
}
