// Who may use a way: https://wiki.openstreetmap.org/wiki/Key:access
import type { Access, Way } from '../../engine/network/types';
import { accessByCar, accessOnFoot } from '../../engine/network/access';
import { usualValue } from './conditions';
import { byValue, isSet, type Tags } from './tags';

const LEVELS = byValue<Access>({
  open: 'yes designated permissive official public',
  private:
    'private destination customers customer permit residents resident delivery visitors employees staff students',
  barred:
    'no agricultural forestry bus minibus psv taxi share_taxi emergency military restricted disabled goods hgv',
});
const WIDEST_FIRST: Access[] = ['open', 'private', 'barred'];
/** The most particular comes first. */
const CAR_KEYS = ['motorcar', 'motor_vehicle', 'vehicle'];
export const ACCESS_KEYS = ['access', 'foot', ...CAR_KEYS];
export const SIDEWALK_KEYS = ['sidewalk', 'sidewalk:both', 'sidewalk:left', 'sidewalk:right'];

const listed = (value = ''): string[] =>
  value
    .toLowerCase()
    .split(/[;,]/)
    .map((part) => part.trim());

/** A list such as "bus;delivery" lets in each of those whom it names. */
export function levelOf(value: string | undefined): Access | undefined {
  if (!value) return undefined;
  const levels = listed(value).map((part) => LEVELS.get(part));
  return WIDEST_FIRST.find((level) => levels.includes(level));
}

/** What one tag allows through shopping hours. */
export const levelIn = (tags: Tags, key: string): Access | undefined =>
  levelOf(usualValue(tags, key));

/** What the tags that name cars allow. */
export const levelForCars = (tags: Tags): Access | undefined =>
  CAR_KEYS.map((key) => levelIn(tags, key)).find(Boolean);

/** Whether a value keeps walkers out. "Except for access" is meant for traffic. */
export const stopsWalkers = (value: string | undefined): boolean =>
  (levelOf(value) ?? 'open') !== 'open' && !listed(value).includes('destination');

/** Whether a way is private or closed to all. One that is so for some hours only still has shops. */
export const isClosed = (tags: Tags): boolean =>
  [tags.access, usualValue(tags, 'access')].every((value) => value === 'private' || value === 'no');

export function footAccess(tags: Tags, { kind, link, tunnel, bridge }: Way): Access {
  const foot = usualValue(tags, 'foot');
  const stated = levelOf(foot);
  if (stated === 'open') return stated;
  if (kind === 'motorway') return 'barred';
  const isKeptOff =
    stated === 'barred' ||
    foot === 'use_sidepath' ||
    tags.motorroad === 'yes' ||
    tags.highway === 'busway';
  const pavements = SIDEWALK_KEYS.map((key) => tags[key]).filter(isSet);
  if (isKeptOff && pavements.every((side) => side === 'separate')) {
    const hasNoDoors = pavements.length === 0 && (kind === 'trunk' || link || tunnel || bridge);
    if (hasNoDoors || tags.motorroad === 'yes') return 'barred';
    // Such a street's pavements are drawn apart from it, and its doors still open onto them.
    return foot === 'use_sidepath' ? 'open' : 'private';
  }
  const value = stated === 'private' ? foot : usualValue(tags, 'access');
  return stopsWalkers(value) ? 'private' : 'open';
}

function carAccess(tags: Tags, { kind }: Way): Access {
  const stated = levelForCars(tags);
  if (kind === 'steps') return 'barred';
  if (tags.highway === 'track') return stated ?? 'private';
  if (kind === 'pedestrian' || kind === 'path' || tags.highway === 'busway')
    return stated === 'open' ? stated : 'barred';
  if (tags.service === 'emergency_access') return stated ?? 'barred';
  return stated ?? levelIn(tags, 'access') ?? 'open';
}

/** Gives a mode's access only where it differs from what the kind of way implies. */
export function accessOf(tags: Tags, way: Way): Pick<Way, 'onFoot' | 'byCar'> {
  const [onFoot, byCar] = [footAccess(tags, way), carAccess(tags, way)];
  return {
    ...(onFoot !== accessOnFoot(way) && { onFoot }),
    ...(byCar !== accessByCar(way) && { byCar }),
  };
}
