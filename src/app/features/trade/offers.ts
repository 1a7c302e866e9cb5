import { isBusiness } from '../../../engine/categories/families';
import type { Vocabulary } from '../../../engine/categories/vocabulary';
import type { City } from '../../../engine/city/types';
import { fold } from '../../../engine/text/fold';
import { categoriesOf } from '../../shared/city/categories';

export interface Offer {
  trade: string;
  /** How many the town has. */
  count: number;
  /** The word by which it was found, if not its own name. */
  word?: string;
  /** No category is called so. It is offered as it was typed. */
  isUnknown?: boolean;
}

const MOST_OFFERS = 8;
/** A shop of no known kind, and a machine, are nobody's trade. */
const NO_TRADE = ['Shop', 'Cash machine'];

/** The trades that the user may mean. Before they type, those that the town has most of. */
export function offerTrades(city: City, vocabulary: Vocabulary, text: string): Offer[] {
  if (fold(text) === ' ') {
    return categoriesOf(city)
      .filter(({ name }) => isBusiness(name) && !NO_TRADE.includes(name))
      .slice(0, MOST_OFFERS)
      .map(({ name, ids }) => ({ trade: name, count: ids.length }));
  }
  const matches = vocabulary
    .find(text)
    .filter(({ fit }, _, [best]) => fit !== 'start-of-synonym' || best.fit !== 'name')
    .slice(0, MOST_OFFERS);
  const offers = matches.map(({ category, count, word }): Offer => ({
    trade: category,
    count,
    word: fold(category).includes(fold(word)) ? undefined : word,
  }));
  if (matches.some(({ fit }) => fit !== 'misspelt')) return offers;
  return [...offers, { trade: text.trim(), count: 0, isUnknown: true }];
}
