// A table's "Escuela" or "cafe" becomes our trade, so that a town has no two categories of one kind.
import { fold } from '../../../engine/text/fold';
import { singularsOf } from '../../../engine/text/match';
import { excerptOf, wordKey } from '../../input';
import { CATEGORIES } from '../../osm/categories';
import { describePlace } from '../../osm/place-tags';
import { tradeAmong } from '../cells/catalogue-trades';
import { type Categorised, setCategory } from '../cells/spellings';
import type { TableReader } from '../table-reader';

/** A name that is 'in-context' counts only where another of the table's categories is in its language. */
export type ForeignName = [trade: string, languages: string[], only?: 'in-context'];

/** From a folded name to the only trade that it can stand for. `scripts/words` writes them. */
export interface SureNames {
  english: Record<string, string>;
  foreign: Record<string, ForeignName>;
}

const OSM_KEY = /^(amenity|shop|tourism|leisure|office)$/;
const MOST_NAMED = 12;

const lookUp = <Entry>(names: Record<string, Entry>, category: string): Entry | undefined =>
  [fold(category), ...singularsOf(fold(category))].map((form) => names[form]).find(Boolean);

/** A value of OpenStreetMap's or Overture's. `keys` are those of the columns that it may come from. */
function fromTagValue(value: string, keys: string[]): string | undefined {
  if (!/^[a-z_]+$/.test(value)) return undefined;
  const osmKeys = keys.filter((key): key is keyof typeof CATEGORIES => OSM_KEY.test(key));
  const listed = osmKeys.map((key) => CATEGORIES[key].get(value)).find(Boolean);
  // Any value under "shop" makes a shop, but with several columns it may be from another.
  const asShop = keys.join() === 'shop' ? describePlace({ shop: value })?.category : undefined;
  return listed ?? asShop ?? (value.includes('_') ? tradeAmong([value]) : undefined);
}

/** The trades of those categories that have a sure name in a language other than English. */
function translate({ english, foreign }: SureNames, categories: string[]): Map<string, string> {
  const found = categories.flatMap((category) => {
    const name = !lookUp(english, category) && lookUp(foreign, category);
    return name ? [{ category, trade: name[0], languages: name[1], only: name[2] }] : [];
  });
  const sure = found.filter(
    ({ trade, languages, only }) =>
      !only ||
      found.some((other) => other.trade !== trade && other.languages.includes(languages[0])),
  );
  return new Map(sure.map(({ category, trade }) => [category, trade]));
}

/**
 * Gives each item the trade that its category surely stands for. A category that one of `known`
 * has stays as it is, since scenarios name it. With `keepsEnglish`, so does one in English.
 */
export async function nameTrades(
  reader: TableReader,
  items: Categorised[],
  known: Categorised[],
  { keepsEnglish = false } = {},
): Promise<void> {
  const categoriesOf = (list: Categorised[]): string[] => [
    ...new Set(list.map(({ category }) => category)),
  ];
  const kept = new Set(['', ...categoriesOf(known).map(wordKey)]);
  const fresh = categoriesOf(items).filter((category) => !kept.has(wordKey(category)));
  if (fresh.length === 0) return;
  const loaded = await import('./sure-names-text').catch(() => null);
  // The names are not part of the first visit, and a table can be used without them.
  if (!loaded) return reader.warn({ code: 'trade-names-unavailable' });
  const names: SureNames = JSON.parse(loaded.SURE_NAMES_TEXT);
  const keys = reader.guess.categories.map(({ key }) => key);
  const trades = translate(names, fresh);
  for (const category of fresh) {
    const named = lookUp(names.english, category);
    const isRespelling =
      named && fold(named) === fold(category) && wordKey(named) !== wordKey(category);
    const trade = keepsEnglish ? isRespelling && named : (fromTagValue(category, keys) ?? named);
    if (trade && !trades.has(category)) trades.set(category, trade);
  }
  for (const item of items) setCategory(item, trades.get(item.category) ?? item.category);
  const renamed = [...trades].filter(([from, to]) => fold(from) !== fold(to));
  if (renamed.length > 0)
    reader.warn({ code: 'categories-renamed', categories: excerptOf(renamed, MOST_NAMED) });
}
