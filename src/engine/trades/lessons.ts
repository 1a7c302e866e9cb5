// `npm run lessons` writes lessons.json. Run it after changing the learner or the bundled cities.
import { type Family, familyOf } from '../categories/families';
import type { Learned } from '../scenario/learned';
import { caseless } from '../text/fold';

/** What one town teaches about a trade: an influence for each family, and for its commonest categories. */
export interface Lesson {
  /** The town's id. */
  town: string;
  /** Folded, as the categories are. */
  trade: string;
  /** How many stores it rests on. */
  stores: number;
  own: number;
  families: Partial<Record<Family, number>>;
  categories: Partial<Record<string, number>>;
}

/** A trade with this many stores elsewhere counts as much as all the rest of its family. */
const STORES_FOR_HALF = 60;

export interface Taught {
  from: NonNullable<Learned['leansOn']>;
  influenceOf(category: string): number;
}

/** The trade's own lessons, blended with those of its family by how many stores they rest on. */
export function lessonFor(lessons: Lesson[], trade: string): Taught {
  const name = caseless(trade);
  const family = familyOf(name);
  const own = lessons.filter((lesson) => lesson.trade === name);
  const related = lessons.filter(
    (lesson) => family !== 'other' && familyOf(lesson.trade) === family,
  );
  const group = related.length > 0 ? related : lessons;
  const total = own.reduce((sum, { stores }) => sum + stores, STORES_FOR_HALF);
  const shares = [
    ...own.map((lesson) => ({ lesson, share: lesson.stores / total })),
    ...group.map((lesson) => ({ lesson, share: STORES_FOR_HALF / total / group.length })),
  ];
  const blend = (value: (lesson: Lesson) => number): number =>
    shares.reduce((sum, { lesson, share }) => sum + share * value(lesson), 0);
  return {
    from: own.length > 0 ? 'trade' : related.length > 0 ? 'family' : 'all',
    influenceOf(category) {
      const [key, itsFamily] = [caseless(category), familyOf(category)];
      if (key === name) return blend((lesson) => lesson.own);
      return blend(({ categories, families }) =>
        Object.hasOwn(categories, key) ? categories[key]! : (families[itsFamily] ?? 0),
      );
    },
  };
}
