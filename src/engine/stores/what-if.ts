// The stores as the scenario's "what if" supposes them.
import type { Place } from '../city/types';
import { InputError } from '../errors';
import type { IndexedCity } from '../lookups/indexed-city';
import { joinRoad } from '../lookups/on-streets';
import type { PlanNotice } from '../messages';
import type { Point, Position } from '../network/types';
import type { Change } from '../scenario/scenario';
import { hasWhatIf } from '../scenario/what-if';
import type { Resolved } from '../tags/resolve';
import type { Tagged } from '../tags/tagged';
import { drawsOf } from './draw';
import type { Store } from './store';

function standingAt(city: IndexedCity, name: string, { x, y }: Point): Point & Position {
  const joined = joinRoad(city, { x, y });
  if (!joined) throw new InputError({ code: 'own-place-off-street', name });
  return { x, y, edge: joined.edge, offset: joined.offset };
}

/** A change of a place that is no store of the scenario does nothing, but an id must be known. */
function changesById(city: IndexedCity, { changes, ownPlaces }: Resolved): Map<string, Change> {
  for (const { id } of changes)
    if (!city.placeIndex().has(id) && !ownPlaces.some((place) => place.id === id))
      throw new InputError({ code: 'unknown-place', id, city: city.meta.name });
  return new Map(changes.map((change) => [change.id, change]));
}

/** A store that does not change keeps its identity. */
export function supposeStores(
  city: IndexedCity,
  scenario: Resolved,
  tagged: Tagged,
  today: Store[],
): Store[] {
  if (!hasWhatIf(scenario)) return today;
  const changes = changesById(city, scenario);
  const drawOf = drawsOf(scenario, tagged);
  const changed = today.flatMap((store): Store | [] => {
    const { closed, size = store.size, to } = changes.get(store.id) ?? {};
    if (closed) return [];
    if (!to && size === store.size) return store;
    const draw = drawOf({ size, format: store.format });
    return { ...store, size, draw, ...(to && standingAt(city, store.name, to)) };
  });
  const ids = new Set(today.map(({ id }) => id));
  const opened = scenario.newRivals.map((rival): Store => {
    if (ids.has(rival.id)) throw new InputError({ code: 'tagged-twice', id: rival.id });
    ids.add(rival.id);
    const name = rival.name || rival.id;
    const facts = { name, index: -1, owner: 'rival', isTagged: true, draw: drawOf(rival) } as const;
    return { ...rival, ...facts, ...standingAt(city, name, rival) };
  });
  return [...changed, ...opened];
}

/** The same for the doors that a site keeps away from. */
export function supposeDoors(
  doors: Place[],
  today: Store[],
  supposed: Store[],
): (Point & Position)[] {
  if (supposed === today) return doors;
  const stores = new Set(today.map(({ id }) => id));
  const after = new Map(supposed.map((store) => [store.id, store]));
  const left = doors.flatMap<Point & Position>((door) =>
    stores.has(door.id) ? (after.get(door.id) ?? []) : door,
  );
  return [...left, ...supposed.filter(({ index }) => index < 0)];
}

/** An answer about a town that is only supposed must say so wherever it is shown. */
export function noticeWhatIf(today: Store[], supposed: Store[]): PlanNotice[] {
  if (supposed === today) return [];
  const after = new Map(supposed.map((store) => [store.id, store]));
  const names = (stores: Store[]): string[] => stores.map(({ name }) => name);
  const closed = names(today.filter(({ id }) => !after.has(id)));
  const changed = names(today.filter((store) => (after.get(store.id) ?? store) !== store));
  const opened = names(supposed.filter(({ index }) => index < 0));
  const count = closed.length + changed.length + opened.length;
  return count > 0 ? [{ code: 'what-if', closed, changed, opened }] : [];
}
