import type { City } from '../../../engine/city/types';
import { streetOf } from '../city/places';

/** With its street, since a chain's branches often have one name. */
export function nameStore(city: City, { id, name }: { id: string; name: string }): string {
  const street = streetOf(city, id);
  return street && !name.includes(street) ? `${name} (${street})` : name;
}
