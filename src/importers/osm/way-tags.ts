import type { RoadKind, Way } from '../../engine/network/types';
import { accessByCar } from '../../engine/network/access';
import type { Line } from '../geometry/segments';
import { cleanText } from '../input/values';
import { accessOf, footAccess, isClosed } from './access-tags';
import type { SpeedReader } from './speeds';
import { byValue, isSet, type Tags } from './tags';

const KINDS = byValue<RoadKind>({
  motorway: 'motorway motorway_link',
  trunk: 'trunk trunk_link',
  primary: 'primary primary_link',
  secondary: 'secondary secondary_link',
  tertiary: 'tertiary tertiary_link',
  residential: 'residential living_street unclassified',
  service: 'service busway',
  pedestrian: 'pedestrian',
  path: 'footway path cycleway bridleway track',
  steps: 'steps',
  other: 'road',
});

/** The `highway` values that make a road. */
export const HIGHWAYS = [...KINDS.keys()] as string[];

/** Describes a line that is known to be a road, whatever its `highway` value. */
export function describeWay(tags: Tags, speeds?: SpeedReader): Way {
  const way: Way = {
    name: cleanText(tags.name || tags.ref || '') || null,
    kind: KINDS.get(tags.highway) ?? 'other',
  };
  if (tags.highway?.endsWith('_link')) way.link = true;
  // An arcade through a building has shop fronts.
  if (isSet(tags.tunnel) && tags.tunnel !== 'building_passage') way.tunnel = true;
  if (isSet(tags.bridge)) way.bridge = true;
  if (tags.junction === 'roundabout') way.roundabout = true;
  if (isClosed(tags)) way.closed = true;
  Object.assign(way, accessOf(tags, way));
  const speed = accessByCar(way) === 'barred' ? undefined : speeds?.read(tags);
  if (speed) way.speed = speed;
  return way;
}

const BESIDE_STREET = /^(sidewalk|crossing|traffic_island)$/;

/**
 * Whether these tags make a road. Pavements and crossings that are drawn apart from their street
 * do not: they repeat it without its name, and every shop would join them instead.
 */
export function isRoad(tags: Tags): boolean {
  if (!KINDS.has(tags.highway) || tags.area === 'yes' || tags.indoor === 'yes') return false;
  return !BESIDE_STREET.test(tags.footway ?? tags.cycleway ?? '') || !isPath(tags);
}

const isPath = (tags: Tags): boolean => KINDS.get(tags.highway) === 'path';

/** The `highway` values that make a footway and never a road. */
export const WALKED_ONLY = ['platform', 'elevator', 'crossing'];

/** The kind of footway that a line is, where it is not a road and can be walked. */
export function footwayOf(tags: Tags): Line | null {
  const kind =
    KINDS.get(tags.highway) ?? (WALKED_ONLY.includes(tags.highway ?? '') ? 'path' : null);
  if ((kind !== 'path' && kind !== 'pedestrian') || tags.indoor === 'yes') return null;
  if (footAccess(tags, { name: null, kind }) !== 'open' || tags.crossing === 'no') return null;
  return tags.area === 'yes' ? 'square' : 'pavement';
}

/** A road, a footway, or neither. */
export const describeLine = (tags: Tags, speeds: SpeedReader): Line | null =>
  isRoad(tags) ? describeWay(tags, speeds) : footwayOf(tags);
