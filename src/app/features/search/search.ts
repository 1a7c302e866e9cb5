import type { City } from '../../../engine/city/types';
import type { Scenario } from '../../../engine/scenario/scenario';
import { categoriesOf, groupPlaces, type PlaceGroup } from '../../shared/city/categories';
import { isMinor, type KnownPlace, OWN_CATEGORY } from '../../shared/city/places';
import { oncePer } from '../../shared/state/identity';
import { inLatin } from './inLatin';
import { categoriesCalled } from './otherWords';
import { type Corner, findCorners } from './streets';

export interface Found {
  groups: PlaceGroup[];
  places: KnownPlace[];
  streets: string[];
  corners: Corner[];
}

/** Letters that Unicode does not split into a letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
};

/** Lower case without accents or punctuation, and with a space before each word. */
function fold(text: string): string {
  const letters = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’`´]/gu, '')
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter]);
  return ` ${letters.replace(/[^\p{L}\p{N}]+/gu, ' ').trim()}`;
}

/** Also holds the words run together, so that "tata" finds "Ta-Ta", and in Latin letters. */
function searchable(text: string): string {
  const folded = fold(text);
  const latin = inLatin(folded);
  return `${folded} ${folded.replaceAll(' ', '')}${latin === folded ? '' : latin} `;
}

/** Scripts that put no spaces between words are matched anywhere. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

const singularsOf = (word: string): string[] =>
  word.length > 3
    ? [word.replace(/ies$/, 'y'), word.replace(/e?s$/, ''), word.replace(/s$/, '')]
    : [];

/** Every typed word must start a word of the text, or be the English plural of one. */
function matcher(words: string): (text: string) => boolean {
  const typed = fold(words).trim().split(' ');
  const together = ` ${typed.join('')}`;
  const forms = typed.map((word) => {
    if (UNSPACED.test(word)) return [word];
    return [` ${word}`, ...singularsOf(word).map((singular) => ` ${singular} `)];
  });
  return (text) =>
    text.includes(together) || forms.every((ways) => ways.some((way) => text.includes(way)));
}

function entryOf(place: KnownPlace): { place: KnownPlace; name: string; text: string } {
  const name = searchable(place.name || place.id);
  return { place, name, text: name + fold(`${place.brand ?? ''} ${place.category}`) + ' ' };
}

const indexOf = oncePer((city: City) => ({
  places: city.places.map(entryOf),
  groups: [
    ...categoriesOf(city),
    ...groupPlaces(city.places, 'brand').filter(({ name, ids }) => name && ids.length > 1),
  ].map((group) => ({ group, text: searchable(group.name) })),
  streets: [...new Set(city.network.ways.flatMap(({ name }) => name ?? []))].map((name) => ({
    name,
    text: searchable(name),
  })),
}));

const BETWEEN_STREETS = /[&/]|\s(?:and|at|y|esq\.?|esquina)\s/i;
/** After the name first, since a street may be named for a date. */
const HOUSE_NUMBERS = [/\s\d+\w?\s*$/, /^\s*\d+\w?,?\s/];

/** The map has no house numbers, so an address finds its street, and two names their corner. */
function searchStreets(city: City, words: string): Pick<Found, 'streets' | 'corners'> {
  const named = (part: string): string[] => {
    if (fold(part) === ' ') return [];
    const matches = matcher(part);
    return indexOf(city).streets.flatMap(({ name, text }) => (matches(text) ? name : []));
  };
  const spellings = [words, ...HOUSE_NUMBERS.map((number) => words.replace(number, ''))];
  const [first, second] = words.split(BETWEEN_STREETS);
  return {
    streets: [...new Set(spellings)].map(named).find((names) => names.length > 0) ?? [],
    corners: second ? findCorners(city.network, named(first), named(second)) : [],
  };
}

function searchGroups(city: City, words: string): PlaceGroup[] {
  const matches = matcher(words);
  // "School" comes before "Driving school", though there may be fewer of them.
  const wordsIn = ({ text }: { text: string }): number => text.split(' ').length;
  const named = indexOf(city)
    .groups.filter(({ text }) => matches(text))
    .sort((a, b) => wordsIn(a) - wordsIn(b))
    .map(({ group }) => group);
  const [first] = fold(words).trim().split(' ');
  const meant = categoriesCalled([first, ...singularsOf(first)]);
  return [...new Set([...named, ...categoriesOf(city).filter(({ name }) => meant.includes(name))])];
}

export function searchPlaces(city: City, ownPlaces: Scenario['ownPlaces'], words: string): Found {
  const start = fold(words);
  if (start === ' ') return { groups: [], places: [], streets: [], corners: [] };
  const matches = matcher(words);
  const own = ownPlaces.map((place) => entryOf({ ...place, category: OWN_CATEGORY }));
  const ranks: KnownPlace[][] = [[], [], [], [], []];
  for (const { place, name, text } of [...own, ...indexOf(city).places]) {
    if (!matches(text)) continue;
    const unnamed = place.name === place.category;
    ranks[
      isMinor(place) ? 4 : unnamed ? 3 : name.startsWith(start) ? 0 : matches(name) ? 1 : 2
    ].push(place);
  }
  return {
    groups: searchGroups(city, words),
    places: ranks.flat(),
    ...searchStreets(city, words),
  };
}
