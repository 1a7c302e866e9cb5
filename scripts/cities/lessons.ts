import { familyOf, isBusiness } from '../../src/engine/categories/families';
import type { City } from '../../src/engine/city/types';
import { Planner } from '../../src/engine/plan/planner';
import { caseless } from '../../src/engine/text/fold';
import { type Category, takeCensus } from '../../src/engine/trades/census';
import { finish } from '../../src/engine/lazy';
import { learnTrade } from '../../src/engine/trades/learn';
import type { Lesson } from '../../src/engine/trades/lessons';
import { MOST_CATEGORIES } from '../../src/engine/trades/survey';

const FEWEST_STORES = 20;
/** A category with fewer places says little beyond its family. */
const FEWEST_PLACES = 60;

/** What a town teaches: each trade that it has enough of, learned from that town alone. */
export function lessonsOf(town: City, isWanted = (_trade: string): boolean => true): Lesson[] {
  const { city, scorers } = new Planner(town);
  const census = takeCensus(city);
  const tagged = census.categories.slice(0, MOST_CATEGORIES);
  const families = [...new Set(tagged.map(({ name }) => familyOf(name)))];
  return census.categories
    .filter(
      ({ name, places }) => isBusiness(name) && places.length >= FEWEST_STORES && isWanted(name),
    )
    .map((trade) => {
      const { categories } = finish(learnTrade(census, scorers.blocks(), trade.name, []));
      const influences = new Map(
        categories.map(({ category, influence }) => [category, influence]),
      );
      const meanOver = (list: Category[], value: (influence: number) => number): number =>
        list.reduce(
          (sum, { name, places }) => sum + places.length * value(influences.get(name) ?? 0),
          0,
        ) / (list.reduce((sum, { places }) => sum + places.length, 0) || 1);
      // Lessons are averaged, so each gets the same size: the mean influence of a place is 10.
      const unit = meanOver(tagged, Math.abs) / 10;
      const sizeOf = (list: Category[]): number => Math.round(meanOver(list, Number) / unit) || 0;
      const others = tagged.filter((category) => category !== trade);
      return {
        town: town.meta.id,
        trade: caseless(trade.name),
        stores: trade.places.length,
        own: sizeOf([trade]),
        families: Object.fromEntries(
          families.map((family) => [
            family,
            sizeOf(others.filter(({ name }) => familyOf(name) === family)),
          ]),
        ),
        categories: Object.fromEntries(
          others
            .filter(({ places }) => places.length >= FEWEST_PLACES)
            .map((one) => [caseless(one.name), sizeOf([one])]),
        ),
      };
    });
}
