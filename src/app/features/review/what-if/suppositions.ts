import type { Shift } from '../../../../engine/chain/types';
import type { City } from '../../../../engine/city/types';
import type { Point } from '../../../../engine/network/types';
import type { Scenario } from '../../../../engine/scenario/scenario';
import { findPlace, placeName } from '../../../shared/city/places';

export interface Supposition {
  id: string;
  name: string;
  change: NonNullable<Shift['change']>;
  /** Where it stands today, and where it is supposed to. */
  from: Point;
  at: Point;
  size?: number;
}

/** From the scenario alone, so that they show at once and under every goal. */
export function suppositionsOf(
  city: City,
  scenario: Pick<Scenario, 'changes' | 'newRivals' | 'ownPlaces'>,
): Supposition[] {
  const changed = scenario.changes.flatMap(({ id, closed, size, to }): Supposition | [] => {
    const place = findPlace(city, scenario, id);
    if (!place) return [];
    const store = {
      id,
      name: placeName(place),
    };
    if (closed) return { ...store, change: 'closed', from: place, at: place };
    return { ...store, change: to ? 'moved' : 'resized', from: place, at: to ?? place, size };
  });
  const opened = scenario.newRivals.map((rival): Supposition => {
    const { id, name, size } = rival;
    return { id, name: name || id, change: 'opened', from: rival, at: rival, size };
  });
  return [...changed, ...opened];
}
