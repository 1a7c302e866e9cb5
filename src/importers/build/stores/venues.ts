import { withRetired } from '../../../engine/city/retired';
import type { CityDraft } from '../join-places';
import { type Candidate, Matcher } from './match';

/**
 * Check-ins bring their venues after the stores are in, so the stores are looked for among those too.
 * Gives the index of the store's place, for each venue that is a store.
 */
export function findStoresAmong<Venue extends Candidate & { id: string }>(
  draft: CityDraft,
  venues: Venue[],
): Map<Venue, number> {
  const stores = (draft.stores ?? []).flatMap((table) => table.stores);
  if (stores.length === 0) return new Map();
  const places = [...draft.city.places];
  const indexOf = new Map(places.map(({ id }, index) => [id, index]));
  const rows = stores.map((store) => ({
    ...store,
    ...places[indexOf.get(store.id)!],
    ...(!store.hasName && { name: '' }),
  }));
  const pairs = [...new Matcher(draft.city.network, rows, venues).found].map(([at, found]) => {
    const [store, venue, index] = [stores[at], venues[found], indexOf.get(stores[at].id)!];
    store.mapped ??= venue.name;
    places[index] = { ...places[index], category: venue.category || places[index].category };
    return [venue, index] as const;
  });
  const retired = pairs.map(([{ id }, index]) => ({ id, now: places[index].id }));
  draft.city = withRetired({ ...draft.city, places }, retired);
  return new Map(pairs);
}
