import type { Box } from '../../../engine/network/types';
import { checkRoadSize, readText } from '../../input';
import { OSM_CREDIT } from '../../osm/credit';
import { WayReader } from '../attributes';
import { inBox } from '../../geometry/box';
import { joinLines } from '../join-lines';
import {
  asArray,
  asNumber,
  asObject,
  type JsonObject,
  streamJsonList,
} from '../../input/json-stream';
import { LineNetwork } from '../../geometry/line-network';
import { RoadError } from '../messages';
import { locate } from '../reference-system';
import type { RoadFormat, RoadJob, RoadResult } from '../types';

function linesOf(geometry: JsonObject, depth = 0): unknown[] {
  if (geometry.type === 'LineString') return [geometry.coordinates];
  if (geometry.type === 'MultiLineString') return asArray(geometry.coordinates);
  if (depth > 8) return [];
  return asArray(geometry.geometries).flatMap((part) => linesOf(asObject(part), depth + 1));
}

/** x and y in turn, without heights. Null if a position is not a pair of numbers. */
function pathOf(line: unknown): number[] | null {
  const path = asArray(line).flatMap((position) =>
    [0, 1].map((axis) => asNumber(asArray(position)[axis])),
  );
  return Array.isArray(line) && path.every((value) => Math.abs(value) < 1e12) ? path : null;
}

/** Lines in degrees are cut as they arrive, so that a file over the limits can be read in part. */
function isFarFrom(box: Box | undefined, path: number[]): boolean {
  if (!box || Math.abs(path[0]) > 180 || Math.abs(path[1]) > 90) return false;
  return !path.some((x, at) => at % 2 === 0 && inBox(box, x, path[at + 1]));
}

async function read(job: RoadJob): Promise<RoadResult> {
  const { name } = job.roads;
  const lines = new LineNetwork();
  let [others, fromOsm] = [0, false];
  let [fields, ways] = ['', new WayReader([])];

  const addFeature = (feature: JsonObject, number: number): void => {
    const properties = asObject(feature.properties);
    const names = Object.keys(properties);
    // Features nearly always have the same properties as the last, so their reader is kept.
    if (names.join() !== fields) {
      [fields, ways] = [names.join(), new WayReader(names)];
      fromOsm ||= WayReader.isFromOsm(names);
    }
    const way = ways.read(Object.values(properties));
    const found = linesOf(asObject(feature.geometry ?? feature));
    if (!way || found.length === 0) return void others++;
    for (const line of found) {
      const path = pathOf(line);
      if (!path) {
        throw new RoadError({ code: 'bad-position', file: name, feature: number });
      }
      if (!isFarFrom(job.box, path)) lines.addLine(path, way);
    }
    checkRoadSize(name, lines.nodeCount, lines.segmentCount);
  };

  const chunks = readText(job.roads, job.reading(job.roads));
  const rest = await streamJsonList({ origin: name, chunks }, 'features', addFeature);
  if (!rest.features) addFeature(rest, 1);
  if (others > 0) {
    job.notices.push({ code: 'not-roads', file: name, count: others, kind: 'feature' });
  }
  const system = asObject(asObject(rest.crs).properties).name;
  const located = locate(lines.finish(), typeof system === 'string' ? system : '');
  const { roads, notices } = joinLines(name, located, job.joinCrossings ?? false);
  job.notices.push(...notices);
  return { roads, credits: fromOsm ? [OSM_CREDIT] : [] };
}

export const geojson: RoadFormat = {
  id: 'geojson-lines',
  recognises: ({ text }) =>
    /^[ \t]*\{/m.test(text) && /"(features|coordinates|geometry)"/.test(text),
  read,
};
