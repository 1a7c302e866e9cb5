import { wordKey } from '../../input';

/** For each word's `wordKey`, its commonest spelling, so that "bar", "Bar" and "BAR." are one. */
export function commonSpellings(
  counted: Iterable<[word: string, count: number]>,
): Map<string, string> {
  const counts = new Map<string, number>();
  for (const [word, count] of counted) counts.set(word, (counts.get(word) ?? 0) + count);
  const spellings = new Map<string, string>();
  const stops = (word: string): number => Number(word.endsWith('.'));
  for (const [word] of [...counts].sort((a, b) => b[1] - a[1] || stops(a[0]) - stops(b[0]))) {
    const key = wordKey(word);
    if (!spellings.has(key)) spellings.set(key, word);
  }
  return spellings;
}

/** Spells each category one way: as `known` already does, or else as most of `items` do. */
export function unifyCategories(
  items: { category: string }[],
  known: { category: string }[],
): void {
  const counts = new Map<string, number>();
  for (const { category } of items) counts.set(category, (counts.get(category) ?? 0) + 1);
  for (const { category } of known) counts.set(category, items.length + 1);
  const spellings = commonSpellings(counts);
  const chosen = new Map([...counts.keys()].map((word) => [word, spellings.get(wordKey(word))!]));
  for (const item of items) item.category = chosen.get(item.category)!;
}
