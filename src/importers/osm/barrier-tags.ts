// Whom a node on a way stops: https://wiki.openstreetmap.org/wiki/Key:barrier
import { wordKey } from '../input/values';
import { ACCESS_KEYS, levelForCars, levelIn, levelOf, stopsWalkers } from './access-tags';
import { isMostlyShut, usualValue } from './conditions';
import { byValue, isSet, type Tags } from './tags';

export interface Barrier {
  stopsWalkers: boolean;
  stopsCars: boolean;
  /** No car gets past it, whereas a gate opens for those who belong behind it. */
  isFixed: boolean;
}

/** Any other kind, such as a gate, a toll booth or a kerb, stops only those whom its tags name. */
const KINDS = byValue({
  wall: 'wall fence hedge retaining_wall city_wall wire_fence ditch',
  post: `bollard block jersey_barrier planter log debris rock tank_trap guard_rail barrier_board
    cycle_barrier motorcycle_barrier bus_trap sump_buster stile horse_stile kissing_gate turnstile
    full-height_turnstile wicket_gate`,
  chain: 'chain rope bar wedge yes',
});
/** These are there to stop vehicles, so their `access` and their lock are not meant for walkers. */
const WALKED_ROUND =
  /^(bollard|block|jersey_barrier|planter|lift_gate|swing_gate|chain|bar|wedge|bus_trap|sump_buster|height_restrictor)$/;

export const BARRIER_KEYS = [
  'barrier',
  'bollard',
  'opening_hours',
  ...[...ACCESS_KEYS, 'locked'].flatMap((key) => [key, `${key}:conditional`]),
];

/** Undefined for a node that stops nobody. A private door is a barrier where a way leads through it. */
export function describeBarrier(tags: Tags): Barrier | undefined {
  if (!isSet(tags.barrier) && !isSet(tags.entrance)) return undefined;
  const name = wordKey((tags.barrier ?? '').split(';')[0]).replaceAll(' ', '_');
  const kind = KINDS.get(name);
  const [foot, access] = [usualValue(tags, 'foot'), usualValue(tags, 'access')];
  const isLocked = usualValue(tags, 'locked') === 'yes';
  const isShut = isLocked || (Boolean(name) && isMostlyShut(tags.opening_hours));

  const keepsOut = levelOf(access) ? stopsWalkers(access) : kind === 'wall';
  const byKind = !WALKED_ROUND.test(name) && (isShut || keepsOut);
  // A locked gate may have a gap beside it, which is what `foot=yes` tells.
  const onFoot = levelOf(foot) ? stopsWalkers(foot) : byKind;

  // `access=yes` on a bollard is about those who fit past it.
  const general = kind === 'post' ? undefined : levelIn(tags, 'access');
  const byCar = isShut || (levelForCars(tags) ?? general ?? (kind ? 'barred' : 'open')) !== 'open';
  const opens = /^(rising|removable|foldable)$/.test(tags.bollard ?? '');
  const isFixed =
    (kind === 'wall' || kind === 'post') && !opens && levelForCars(tags) !== 'private';
  return onFoot || byCar ? { stopsWalkers: onFoot, stopsCars: byCar, isFixed } : undefined;
}
