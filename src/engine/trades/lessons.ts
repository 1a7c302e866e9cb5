import { folded } from '../scenario/zones';
import { type Family, familyOf } from './families';

/** What other towns teach about a trade: an influence for each family, and what sets some categories apart. */
export interface Lesson {
  /** How many stores it rests on. */
  stores: number;
  /** In metres. */
  reach: number;
  own: number;
  families: Partial<Record<Family, number>>;
  categories: Record<string, number>;
}

/** By the trade's folded name. */
export type Lessons = Record<string, Lesson>;

/** A trade with this many stores elsewhere counts as much as all the rest of its family. */
const STORES_FOR_HALF = 60;

export interface Taught {
  /** What most of it rests on: the trade itself, its family, or stores in general. */
  from: 'trade' | 'family' | 'all';
  reach: number;
  influenceOf(category: string): number;
}

const mean = (lessons: Lesson[], value: (lesson: Lesson) => number): number =>
  lessons.reduce((sum, lesson) => sum + value(lesson), 0) / (lessons.length || 1);

/** The trade's own lesson, blended with those of its family by how many stores it rests on. */
export function lessonFor(lessons: Lessons, trade: string): Taught {
  const name = folded(trade);
  const own = Object.hasOwn(lessons, name) ? lessons[name] : undefined;
  const family = familyOf(name);
  const related = Object.entries(lessons).flatMap(([other, lesson]) =>
    family !== 'other' && familyOf(other) === family ? [lesson] : [],
  );
  const group = related.length > 0 ? related : Object.values(lessons);
  const trust = own ? own.stores / (own.stores + STORES_FOR_HALF) : 0;
  const blend = (value: (lesson: Lesson) => number): number =>
    (own ? trust * value(own) : 0) + (1 - trust) * mean(group, value);
  return {
    from: own ? 'trade' : related.length > 0 ? 'family' : 'all',
    reach: blend(({ reach }) => reach),
    influenceOf(category) {
      const [key, itsFamily] = [folded(category), familyOf(category)];
      if (key === name) return blend((lesson) => lesson.own);
      return blend(({ categories, families }) =>
        Object.hasOwn(categories, key) ? categories[key] : (families[itsFamily] ?? 0),
      );
    },
  };
}
