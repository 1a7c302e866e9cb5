import type { City } from '../../../engine/city/types';
import type { Scenario } from '../../../engine/scenario/scenario';
import { findPlace, type KnownPlace } from '../city/places';

/** A place where the scenario's "what if" has it, or a rival that only that has opened. */
export function findSupposed(city: City, scenario: Scenario, id: string): KnownPlace | undefined {
  const rival = scenario.newRivals.find((each) => each.id === id);
  if (rival) return { ...rival, category: '' };
  const place = findPlace(city, scenario, id);
  return place && { ...place, ...scenario.changes.find((change) => change.id === id)?.to };
}
