import { settleRetired } from '../../../engine/city/retired';
import type { City } from '../../../engine/city/types';
import { CustomerModel } from '../../../engine/customers/model';
import { oncePer } from '../../../engine/lazy';
import { inBox } from '../../../engine/network/box';
import { wayAt } from '../../../engine/network/geometry';
import type { Point } from '../../../engine/network/types';
import type { Scenario } from '../../../engine/scenario/scenario';
import { listOfPool } from '../../../importers/homes/ids';

/** A place of the city, or one that the user added. */
export interface KnownPlace extends Point {
  id: string;
  name: string;
  category: string;
  brand?: string;
  interpolated?: boolean;
}

export const OWN_CATEGORY = 'Added by you';

export const placeIndices = oncePer(
  (city: City) => new Map(city.places.map(({ id }, index) => [id, index])),
);

export function findPlace(
  city: City,
  scenario: Pick<Scenario, 'ownPlaces'>,
  id: string,
): KnownPlace | undefined {
  const index = placeIndices(city).get(id);
  if (index !== undefined) return city.places[index];
  const own = scenario.ownPlaces.find((place) => place.id === id);
  return own && { ...own, category: listOfPool(id) ? 'Homes, pooled' : OWN_CATEGORY };
}

/** A place, where the scenario's "what if" has it stand. It may be a rival that is only supposed. */
export function findStore(
  city: City,
  scenario: Pick<Scenario, 'ownPlaces' | 'changes' | 'newRivals'>,
  id: string,
): KnownPlace | undefined {
  const rival = scenario.newRivals.find((each) => each.id === id);
  const place = rival ? { ...rival, category: '' } : findPlace(city, scenario, id);
  return place && { ...place, ...scenario.changes.find((change) => change.id === id)?.to };
}

/** Our stores that are on the city's map. One with a mistyped position would have a view span the globe. */
export const findOurs = (city: City, scenario: Scenario): KnownPlace[] =>
  scenario.mine
    .flatMap(({ id }) => findPlace(city, scenario, id) ?? [])
    .filter(({ x, y }) => inBox(city.network.box, x, y));

/** The ids that a scenario tags, but which are neither the city's places nor its own. */
export function missingPlaces(city: City, written: Scenario): string[] {
  const scenario = settleRetired(city, written)?.scenario ?? written;
  const { positive, negative, mine, reference } = scenario;
  const ids = new Set([...[...positive, ...negative, ...mine].map(({ id }) => id), ...reference]);
  return [...ids].filter((id) => !findPlace(city, scenario, id));
}

export const placeName = ({
  id,
  name,
  category,
}: Pick<KnownPlace, 'id' | 'name' | 'category'>): string => name || category || id;

/** Kept for distance rules. There are so many that they would bury the other places. */
export const isMinor = ({ category }: Pick<KnownPlace, 'category'>): boolean =>
  category === 'Bus stop' || category === 'Car park';

export const customerModel = oncePer((city: City) => new CustomerModel(city.customers));

/** The street that a place of the city joins, which tells a chain's branches apart. */
export function streetOf(city: City, id: string): string | null {
  const place = city.places[placeIndices(city).get(id) ?? -1];
  return place ? wayAt(city.network, place).name : null;
}

/** A second line for a place: what its name does not already say. */
export function placeDetail(city: City, place: KnownPlace): string {
  return [
    place.category !== placeName(place) && place.category,
    streetOf(city, place.id),
    place.interpolated && 'Interpolated',
  ]
    .filter(Boolean)
    .join(' · ');
}
