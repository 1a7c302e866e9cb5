import { memoised } from '../../../engine/lazy';
import { wordKey } from '../../input';

/** Gives the commonest spelling of any of these words, so that "bar", "Bar" and "BAR." are one. */
export function commonSpelling(counts: Map<string, number>): (word: string) => string {
  const stops = (word: string): number => Number(word.endsWith('.'));
  const ranked = [...counts].sort((a, b) => b[1] - a[1] || stops(a[0]) - stops(b[0]));
  // The last entry for a key is the one that a Map keeps.
  const spellings = new Map(ranked.reverse().map(([word]) => [wordKey(word), word]));
  return memoised((word) => spellings.get(wordKey(word))!);
}

export function totals(counted: [word: string, count: number][]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [word, count] of counted) counts.set(word, (counts.get(word) ?? 0) + count);
  return counts;
}

export interface Categorised {
  name?: string;
  category: string;
}

/** A place without a name goes by its category. If the two differed, all such would pass for one chain. */
export function setCategory(item: Categorised, category: string): void {
  if (item.name && item.name === item.category) item.name = category;
  item.category = category;
}

/** Spells each category one way: as `known` already does, or else as most of `items` do. */
export function unifyCategories(items: Categorised[], known: Categorised[]): void {
  const counts = totals(items.map(({ category }) => [category, 1]));
  for (const { category } of known) counts.set(category, items.length + 1);
  const spell = commonSpelling(counts);
  for (const item of items) setCategory(item, spell(item.category));
}
