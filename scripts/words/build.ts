// Writes each language's words for our categories, from the iD editor's tagging schema.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { languageOf, TELLTALES, type Telltales } from '../../src/engine/categories/languages';
import type { Words } from '../../src/engine/categories/vocabulary';
import { fold } from '../../src/engine/text/fold';
import { describePlace } from '../../src/importers/osm/place-tags';
import { EVERYDAY, EVERYDAY_NAMES } from './everyday';
import { sureNames } from './sure-names';

interface Preset {
  tags: Record<string, string>;
  addTags?: Record<string, string>;
}
type Translation = Partial<Record<'name' | 'aliases' | 'terms', string>>;

const schema = fileURLToPath(
  new URL('../../node_modules/@openstreetmap/id-tagging-schema', import.meta.url),
);
const folder = fileURLToPath(new URL('../../public/words', import.meta.url));
const readJson = (...path: string[]) =>
  JSON.parse(readFileSync(join(schema, 'dist', ...path), 'utf8'));

/** A preset with more tags is a sort of its category, as a pizzeria is of a restaurant. */
const presets = Object.entries<Preset>(readJson('presets.min.json')).flatMap(
  ([id, { tags, addTags }]) => {
    if (Object.values(tags).includes('*')) return [];
    const category = describePlace({ ...addTags, ...tags, name: id })?.category;
    const isSort = Object.keys(tags).length > 1 && !id.startsWith('public_transport/');
    return category ? [{ id, category, isSort }] : [];
  },
);

const split = (text = '', between: RegExp): string[] =>
  text
    .split(between)
    .map((word) => word.trim())
    .filter(Boolean);

const translationsOf = (locale: string): Record<string, Translation> =>
  readJson('translations', `${locale}.min.json`)[locale]?.presets?.presets ?? {};

function wordsIn(locale: string): Words[] {
  const translations = translationsOf(locale);
  return presets.map(({ id, category, isSort }) => {
    const { name, aliases, terms } = translations[id] ?? {};
    const names = [name, aliases].flatMap((text) => split(text?.replace(/\(.*?\)/g, ''), /[/\n,]/));
    return { [category]: isSort ? [[], names] : [names, split(terms, /[,،、]/)] };
  });
}

/** Each word once, and as a name where it is both. */
function merge(parts: Words[]): Words {
  const all: Words = {};
  for (const [category, lists] of parts.flatMap((part) => Object.entries(part)))
    lists.forEach((list, kind) => (all[category] ??= [[], []])[kind].push(...list));
  const entries = Object.entries(all).map(([category, lists]) => {
    const seen = new Set([' ']);
    return [
      category,
      lists.map((list) => list.filter((word) => !seen.has(fold(word)) && seen.add(fold(word)))),
    ] as const;
  });
  return Object.fromEntries(entries.filter(([, lists]) => lists.flat().length > 0)) as Words;
}

const locales = readdirSync(join(schema, 'dist', 'translations')).flatMap(
  (file) => /^(?!index)(.+)\.min\.json$/.exec(file)?.[1] ?? [],
);
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const telltales: Telltales = {};
const [languages, everyday] = [new Map<string, Words>(), new Map<string, Words>()];
for (const language of new Set(locales.map(languageOf))) {
  const parts = locales.filter((locale) => languageOf(locale) === language).flatMap(wordsIn);
  const first = language === 'en' ? [EVERYDAY] : [];
  const last = Object.entries(EVERYDAY_NAMES[language] ?? {}).map(([category, names]): Words => ({
    [category]: [names.split(','), []],
  }));
  const words = merge([...first, ...parts, ...last]);
  if (Object.keys(words).length === 0) continue;
  languages.set(language, words);
  everyday.set(language, merge([...first, ...last]));
  writeFileSync(join(folder, `${language}.json`), JSON.stringify(words));
  telltales[language] = TELLTALES.map((category) =>
    (words[category]?.[0] ?? []).slice(0, language === 'en' ? undefined : 2).map(fold),
  );
}
writeFileSync(join(folder, 'index.json'), JSON.stringify(telltales));
copyFileSync(join(schema, 'LICENSE.md'), join(folder, 'LICENSE.md'));

const englishWords = Object.values(translationsOf('en')).flatMap(({ name, aliases, terms }) =>
  [name, aliases, terms].flatMap((text) => split(text, /[/\n,]/)),
);
const names = JSON.stringify(sureNames(languages, everyday, englishWords));
writeFileSync(
  new URL('../../src/importers/tables/places/sure-names-text.ts', import.meta.url),
  `// Written by scripts/words, from id-tagging-schema (ISC).
export const SURE_NAMES_TEXT: string = ${JSON.stringify(names)};\n`,
);
