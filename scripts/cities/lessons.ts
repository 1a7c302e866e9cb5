import type { City } from '../../src/engine/city/types';
import { Planner } from '../../src/engine/plan/planner';
import { folded } from '../../src/engine/scenario/zones';
import { familyOf, isBusiness } from '../../src/engine/trades/families';
import { finish, learnTrade } from '../../src/engine/trades/learn';
import type { Lesson, Lessons } from '../../src/engine/trades/lessons';

const FEWEST_STORES = 20;
/** A category with fewer places says little beyond its family. */
const FEWEST_PLACES = 40;

/** Each trade that a town has enough of, learned from that town alone. */
function lessonsOf(town: City): [string, Lesson][] {
  const { city, scorers } = new Planner(town);
  const countOf = (category: string): number => city.placesOf(category).length;
  const names = [...new Set(town.places.map(({ category }) => category))];
  const families = [...new Set(names.map(familyOf))];
  return names
    .filter((name) => isBusiness(name) && countOf(name) >= FEWEST_STORES)
    .map((trade) => {
      const {
        categories: tags,
        stores,
        reach,
      } = finish(learnTrade(city, scorers.blocks(), trade, {}));
      const influenceOf = (name: string): number =>
        tags.find(({ category }) => category === name)?.influence ?? 0;
      const others = names.filter((name) => name !== trade);
      const sum = (list: string[], value: (name: string) => number): number =>
        list.reduce((total, name) => total + countOf(name) * value(name), 0);
      // Lessons are averaged, so each gets the same size: the mean influence of a place is 10.
      const unit = sum(names, (name) => Math.abs(influenceOf(name))) / town.places.length / 10;
      const meanOf = (list: string[]): number =>
        Math.round(sum(list, influenceOf) / (sum(list, () => 1) || 1) / unit);
      const lesson = {
        stores,
        reach,
        own: meanOf([trade]),
        families: Object.fromEntries(
          families.map((family) => [
            family,
            meanOf(others.filter((name) => familyOf(name) === family)),
          ]),
        ),
        categories: Object.fromEntries(
          others
            .filter((name) => countOf(name) >= FEWEST_PLACES)
            .map((name) => [folded(name), meanOf([name])]),
        ),
      };
      return [folded(trade), lesson];
    });
}

/** What these towns teach. Where two have a trade, the one with more of its stores speaks. */
export const drawLessons = (towns: City[]): Lessons =>
  Object.fromEntries(towns.flatMap(lessonsOf).sort(([, a], [, b]) => a.stores - b.stores));
