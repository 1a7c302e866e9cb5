import type { RoadSource } from '../../engine/network/types';
import { columnKey } from '../input';
import { loadReader } from '../input/lazy';
import { KMH_IN } from '../osm/speeds';
import type { RoadJob } from './types';

/** No limit in mph is higher. */
const MOST_MPH = 85;
/** Limits in mph end in 0 or 5, and those that were turned into km/h mostly do not. */
const LEAST_SHARE_ROUND = 0.8;

const couldBeMph = (speed: number): boolean => Number.isInteger(speed) && speed <= MOST_MPH;

async function areInMph(
  job: RoadJob,
  { geographic, x, y, from, way, ways }: RoadSource,
): Promise<boolean> {
  const speeds = Array.from(way, (index) => ways[index].speed ?? []).flat();
  const round = speeds.filter((speed) => couldBeMph(speed) && speed % 5 === 0);
  if (!geographic || round.length === 0 || round.length < LEAST_SHARE_ROUND * speeds.length)
    return false;
  const { roadSpeedUnit } = await loadReader(job.roads, () => import('@rapideditor/country-coder'));
  const node = from[from.length >> 1];
  return roadSpeedUnit([x[node], y[node]]) === 'mph';
}

/** Reads the speeds of a column that names no unit as mph, if the roads are where limits are posted so. */
export async function settleSpeedUnit(
  job: RoadJob,
  roads: RoadSource,
  column: string | undefined,
): Promise<RoadSource> {
  if (column === undefined) return roads;
  const file = job.roads.name;
  if (!(await areInMph(job, roads))) {
    if (columnKey(column) !== 'maxspeed')
      job.notices.push({ code: 'speed-unit-assumed', file, column, unit: 'kmh' });
    return roads;
  }
  job.notices.push({ code: 'speed-unit-assumed', file, column, unit: 'mph' });
  const ways = roads.ways.map((way) =>
    way.speed && couldBeMph(way.speed)
      ? { ...way, speed: Math.round(way.speed * KMH_IN.mph * 10) / 10 }
      : way,
  );
  return { ...roads, ways };
}
