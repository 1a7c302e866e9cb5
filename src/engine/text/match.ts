import { fold } from './fold';
import { inLatin } from './in-latin';

/** Also holds the words run together, so that "tata" finds "Ta-Ta", and in Latin letters. */
export function searchable(text: string): string {
  const folded = fold(text);
  const latin = inLatin(folded);
  return `${folded} ${folded.replaceAll(' ', '')}${latin === folded ? '' : latin} `;
}

/** Scripts that put no spaces between words are matched anywhere. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

export const singularsOf = (word: string): string[] =>
  word.length > 3
    ? [word.replace(/ies$/, 'y'), word.replace(/e?s$/, ''), word.replace(/s$/, '')]
    : [];

/** Every typed word must start a word of the text, or be the English plural of one. */
export function matcher(words: string): (text: string) => boolean {
  const typed = fold(words).trim().split(' ');
  const together = ` ${typed.join('')}`;
  const forms = typed.map((word) => {
    if (UNSPACED.test(word)) return [word];
    return [` ${word}`, ...singularsOf(word).map((singular) => ` ${singular} `)];
  });
  return (text) =>
    text.includes(together) || forms.every((ways) => ways.some((way) => text.includes(way)));
}
