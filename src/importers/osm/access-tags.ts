// Who may use a way: https://wiki.openstreetmap.org/wiki/Key:access
import type { Access, Way } from '../../engine/network/types';
import { accessByCar, accessOnFoot } from '../../engine/network/access';
import { byValue, isSet, type Tags } from './tags';

const LEVELS = byValue<Access>({
  open: 'yes designated permissive official public',
  private: 'private destination customers permit residents delivery',
  barred: 'no agricultural forestry bus psv emergency military',
});

const levelOf = (value: string | undefined): Access | undefined => LEVELS.get(value?.toLowerCase());

const hasPavement = (tags: Tags): boolean =>
  ['sidewalk', 'sidewalk:both', 'sidewalk:left', 'sidewalk:right'].some((key) => isSet(tags[key]));

export function footAccess(tags: Tags, { kind, link, tunnel, bridge }: Way): Access {
  const stated = levelOf(tags.foot);
  if (stated === 'open') return stated;
  if (kind === 'motorway') return 'barred';
  const isKeptOff =
    stated === 'barred' ||
    tags.foot === 'use_sidepath' ||
    tags.motorroad === 'yes' ||
    tags.highway === 'busway';
  if (isKeptOff && !hasPavement(tags)) {
    if (kind === 'trunk' || link || tunnel || bridge || tags.motorroad === 'yes') return 'barred';
    // Such a street's pavements are drawn apart from it, and its doors still open onto them.
    return tags.foot === 'use_sidepath' ? 'open' : 'private';
  }
  const value = stated === 'private' ? tags.foot : tags.access;
  return value === 'destination' || (levelOf(value) ?? 'open') === 'open' ? 'open' : 'private';
}

function carAccess(tags: Tags, { kind }: Way): Access {
  const stated = levelOf(tags.motorcar) ?? levelOf(tags.motor_vehicle) ?? levelOf(tags.vehicle);
  if (kind === 'steps') return 'barred';
  if (tags.highway === 'track') return stated ?? 'private';
  if (kind === 'pedestrian' || kind === 'path' || tags.highway === 'busway')
    return stated === 'open' ? stated : 'barred';
  return stated ?? levelOf(tags.access) ?? 'open';
}

/** Gives a mode's access only where it differs from what the kind of way implies. */
export function accessOf(tags: Tags, way: Way): Pick<Way, 'onFoot' | 'byCar'> {
  const [onFoot, byCar] = [footAccess(tags, way), carAccess(tags, way)];
  return {
    ...(onFoot !== accessOnFoot(way) && { onFoot }),
    ...(byCar !== accessByCar(way) && { byCar }),
  };
}
