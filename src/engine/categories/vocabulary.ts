import { distance } from 'fastest-levenshtein';
import { fold } from '../text/fold';
import { matcher, searchable, singularsOf } from '../text/match';

/** One language's words for each of our categories. */
export type Words = Record<string, [names: string[], synonyms: string[]]>;

/** How well a word fits, the best first. */
export const FITS = ['name', 'synonym', 'start-of-name', 'start-of-synonym', 'misspelt'] as const;
export type Fit = (typeof FITS)[number];

export interface Match {
  category: string;
  /** How many the town has. */
  count: number;
  fit: Fit;
  /** The name or synonym that fits. */
  word: string;
}

interface Term {
  word: string;
  folded: string;
  isName: boolean;
  /** Made when it is first needed, since a whole word is mostly enough. */
  searchable?: string;
}

interface Entry {
  category: string;
  count: number;
  terms: Term[];
}

const termOf = (word: string, isName: boolean): Term => ({ word, folded: fold(word), isName });

/** Finds categories by what people call them: the town's own, and those that it has none of yet. */
export class Vocabulary {
  private readonly entries: Entry[];

  /** `counts` has the town's categories, as it spells them. */
  constructor(counts: Map<string, number>, languages: Words[]) {
    const known = new Map<string, Entry>();
    for (const [category, [names, synonyms]] of languages.flatMap(Object.entries) as [
      string,
      Words[string],
    ][]) {
      const key = fold(category);
      if (!known.has(key)) known.set(key, { category, count: 0, terms: [termOf(category, true)] });
      known
        .get(key)!
        .terms.push(
          ...names.map((name) => termOf(name, true)),
          ...synonyms.map((synonym) => termOf(synonym, false)),
        );
    }
    const byName = new Map<string, Entry>();
    for (const entry of known.values())
      for (const { folded, isName } of entry.terms)
        if (isName && !byName.has(folded)) byName.set(folded, entry);
    const absent = new Set(known.values());
    // A table's "Farmacia" is our "Pharmacy", and answers to all its names.
    const present = Array.from(counts, ([category, count]): Entry => {
      const same = known.get(fold(category)) ?? byName.get(fold(category));
      if (same) absent.delete(same);
      return { category, count, terms: [termOf(category, true), ...(same?.terms ?? [])] };
    });
    this.entries = [...present.filter(({ category }) => fold(category) !== ' '), ...absent];
  }

  /** The best fit first, and of equal ones the commonest. Misspellings count only where nothing else fits. */
  find(text: string): Match[] {
    const typed = fold(text);
    if (typed === ' ') return [];
    const forms = [typed, ...singularsOf(typed.trim()).map((singular) => ` ${singular}`)];
    const starts = matcher(text);
    const rankOf = (term: Term): number => {
      const kind = term.isName ? 0 : 1;
      if (forms.includes(term.folded)) return kind;
      return starts((term.searchable ??= searchable(term.word))) ? 2 + kind : Infinity;
    };
    const found = this.rank(rankOf).map(({ rank, ...match }) => ({ ...match, fit: FITS[rank] }));
    return found.length > 0 ? found : this.nearest(text, Math.floor(typed.length / 4.5));
  }

  /** The category that a whole name or synonym stands for. Its own name comes before any translation. */
  named(text: string): Match | undefined {
    const whole = this.find(text).filter(({ fit }) => fit === 'name' || fit === 'synonym');
    return whole.find(({ category }) => fold(category) === fold(text)) ?? whole[0];
  }

  /** Those with a word that is at most so many letters off. */
  nearest(text: string, mostEdits = Infinity): Match[] {
    const typed = fold(text);
    return this.rank(({ folded, isName }) => {
      const edits = distance(typed, folded);
      return edits > mostEdits ? Infinity : edits + (isName ? 0 : 0.5);
    }).map(({ category, count, word }) => ({ category, count, word, fit: 'misspelt' }));
  }

  private rank(rankOf: (term: Term) => number): (Omit<Match, 'fit'> & { rank: number })[] {
    return this.entries
      .map(({ category, count, terms }) => {
        const best = { category, count, word: category, rank: Infinity };
        for (const term of terms) {
          const rank = rankOf(term);
          if (rank < best.rank) Object.assign(best, { rank, word: term.word });
        }
        return best;
      })
      .filter(({ rank }) => rank < Infinity)
      .sort(
        (a, b) => a.rank - b.rank || b.count - a.count || a.category.length - b.category.length,
      );
  }
}

export function countCategories(places: { category: string }[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { category } of places) counts.set(category, (counts.get(category) ?? 0) + 1);
  return counts;
}
