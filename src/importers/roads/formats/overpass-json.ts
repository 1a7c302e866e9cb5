import { readText } from '../../input';
import type { OsmSink } from '../../osm/elements';
import { OsmError } from '../../osm/messages';
import { readOsm } from '../../osm/read-osm';
import { rejectRemark } from '../../osm/remark';
import type { Tags } from '../../osm/tags';
import {
  asArray,
  asNumber,
  asObject,
  type JsonObject,
  streamJsonList,
} from '../../input/json-stream';
import type { RoadReader } from '../types';

/** Areas and counts come with some queries, and hold nothing for us. */
const TYPES: unknown[] = ['node', 'way', 'relation', 'area', 'count'];

function tagsOf(value: unknown): Tags {
  const entries = Object.entries(asObject(value)).filter(([, tag]) => typeof tag !== 'object');
  return Object.fromEntries(entries.map(([key, tag]) => [key, String(tag)]));
}

function emit(element: JsonObject, sink: OsmSink): void {
  const id = asNumber(element.id);
  if (element.type === 'node') {
    const tags = element.tags ? tagsOf(element.tags) : null;
    return sink.node(id, asNumber(element.lon), asNumber(element.lat), tags);
  }
  const { lon, lat } = asObject(element.center);
  const common = { id, tags: tagsOf(element.tags), centre: { x: asNumber(lon), y: asNumber(lat) } };
  if (element.type === 'way') {
    const nodes = asArray(element.nodes).map(asNumber);
    // "out geom" writes positions into the way, with null for those outside the query's box.
    asArray(element.geometry).forEach((point, at) => {
      const { lon, lat } = asObject(point);
      if (point) sink.node(nodes[at], asNumber(lon), asNumber(lat), null);
    });
    sink.way({ ...common, nodes });
  } else if (element.type === 'relation') {
    const ways = asArray(element.members)
      .map(asObject)
      .filter(({ type }) => type === 'way')
      .map(({ ref, role }) => ({ id: asNumber(ref), role: role === 'inner' ? 'inner' : 'outer' }));
    sink.relation({ ...common, ways });
  }
}

export const readRoads: RoadReader = (job) =>
  readOsm(job, async (sink) => {
    const { name } = job.roads;
    const chunks = readText(job.roads, job.reading(job.roads));
    const rest = await streamJsonList({ origin: name, chunks }, 'elements', (item, number) => {
      if (!TYPES.includes(item.type))
        throw new OsmError({ code: 'element-unknown', file: name, element: number });
      emit(item, sink);
    });
    rejectRemark(name, rest.remark);
    const time = asObject(rest.osm3s).timestamp_osm_base;
    return typeof time === 'string' ? new Date(time) : undefined;
  });
