import type { Mode, TimedTravel, Travel } from '../engine/modes';
import { USUAL_SPEEDS } from '../engine/network/access';
import type { Obstacle } from '../engine/travel/support';
import { capitalised, nounsFor } from './nouns';

export const TRAVEL_NAMES: Record<Travel, string> = {
  distance: 'Distance',
  walk: 'On foot',
  drive: 'By car',
};

/** Follows a length: "500 m by road", "5 min on foot". */
export const BY_WAY: Record<Travel, string> = {
  distance: 'by road',
  walk: 'on foot',
  drive: 'by car',
};

/** A length with its mode, unless it is a plain distance. */
export const withMode = (length: string, travel: Travel): string =>
  travel === 'distance' ? length : `${length} ${BY_WAY[travel]}`;

/** What sites are ranked by. */
export const MEASURES: Record<Travel, string> = {
  distance: 'road distance',
  walk: 'walking time',
  drive: 'driving time',
};

const longerBy = (traffic: number): string => `${Math.round(100 * (traffic - 1))}% longer`;

export const describeTraffic = (traffic: number): string =>
  traffic === 1 ? 'Empty roads' : `Drives take ${longerBy(traffic)}`;

/** For a caption: "Within 10 min by car", and any traffic. */
export function nameMode({ travel, traffic, reach }: Mode & { reach?: number }): string[] {
  if (travel === 'distance') return [];
  const way = reach === undefined ? TRAVEL_NAMES[travel] : `Within ${reach} min ${BY_WAY[travel]}`;
  return travel === 'drive' && traffic > 1 ? [way, describeTraffic(traffic)] : [way];
}

/** What a mode's minutes assume: a note, or by distance none. */
export function describeMode({ travel, traffic }: Mode): string[] {
  if (travel === 'distance') return [];
  if (travel === 'walk')
    return ['Walks are at 4.8 km/h (3 mph), with no hills and no waits to cross.'];
  const slowed = traffic === 1 ? 'with no traffic' : `and ${longerBy(traffic)} for traffic`;
  return [
    `Drives are at the speed limit, or one that is usual for the road, ${slowed}. Every street is two-way, and parking takes no time.`,
  ];
}

export const explainTravel = (travel: TimedTravel, trade: string): string =>
  `${capitalised(nounsFor(trade))} are often ${travel === 'walk' ? 'walked' : 'driven'} to.`;

export function describeObstacle({ travel, why }: Obstacle): string {
  const cause = {
    plane:
      'its roads are on a plane, so their true lengths are not known. Build it again with its coordinate system',
    'own-unit': 'its road file gives lengths in a unit of its own, and not in metres',
    'no-roads': `it has no street that ${travel === 'walk' ? 'a person may walk' : 'a car may drive'}`,
  }[why];
  return `This city has no minutes ${why === 'no-roads' ? BY_WAY[travel] : 'on foot or by car'}: ${cause}.`;
}

export const ALL_ALIKE: Record<TimedTravel, string> = {
  walk: 'The road file does not say what kind each road is, so a walk may follow a motorway.',
  drive: `The road file has no kinds of road and no speeds, so a car takes every road at ${USUAL_SPEEDS.other} km/h.`,
};

export const BEFORE_MINUTES: Record<TimedTravel, string> = {
  walk: 'This city was built without pavements and crossings, so some walks come out too long. Build it again from its road file to add them.',
  drive:
    'This city was built without speed limits, so each road has the usual speed for its kind. Build it again from its road file to add them.',
};
