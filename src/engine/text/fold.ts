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
export function fold(text: string): string {
  const letters = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’`´]/gu, '')
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter]);
  return ` ${letters.replace(/[^\p{L}\p{N}]+/gu, ' ').trim()}`;
}

export const wordsOf = (text: string): string[] => fold(text).split(' ').filter(Boolean);

/** Categories and uses match whatever their letter case. */
export const caseless = (text: string): string => text.trim().toLowerCase();
