import type { City } from '../../../engine/city/types';
import { oncePer } from '../../../engine/lazy';
import { streetOf } from '../city/places';

type Named = { id: string; name: string };

const sharedNames = oncePer(({ places }: City): Set<string> => {
  const [seen, shared] = [new Set<string>(), new Set<string>()];
  for (const { name } of places) (seen.has(name) ? shared : seen).add(name);
  return shared;
});

/** A store's street, where its name alone does not say which it is, as in a chain's branches. */
export const tellingStreet = (city: City, { id, name }: Named): string | null =>
  name === id || sharedNames(city).has(name) ? streetOf(city, id) : null;

export function nameStore(city: City, store: Named): string {
  const street = tellingStreet(city, store);
  return street && !store.name.includes(street) ? `${store.name} (${street})` : store.name;
}
