import { Parser } from 'saxen';
import { LIMITS, readText } from '../../input';
import type { OsmRelation, OsmSink, OsmWay } from '../../osm/elements';
import { OsmError, type XmlDamage } from '../../osm/messages';
import { readOsm } from '../../osm/read-osm';
import { rejectRemark } from '../../osm/remark';
import type { RoadJob, RoadReader } from '../types';

type Attributes = Record<string, string | undefined>;
type Element = OsmWay & OsmRelation & { attributes: Attributes };

const ELEMENTS = ['node', 'way', 'relation'];
const number = (text: string | undefined): number => (text ? Number(text) : NaN);
const pointOf = ({ lon, lat }: Attributes): { x: number; y: number } => ({
  x: number(lon),
  y: number(lat),
});

function emit(name: string, element: Element, sink: OsmSink): void {
  const { attributes, id, tags } = element;
  // Editors keep what the user deleted, marked as such.
  if (attributes.action === 'delete' || attributes.visible === 'false') return;
  if (name === 'node') sink.node(id, number(attributes.lon), number(attributes.lat), tags);
  else if (name === 'way') sink.way(element);
  else sink.relation(element);
}

function addChild(name: string, attributes: Attributes, element: Element, sink: OsmSink): void {
  const id = number(attributes.ref);
  if (name === 'center') element.centre = pointOf(attributes);
  if (name === 'member' && attributes.type === 'way') {
    element.ways.push({ id, role: attributes.role ?? '' });
  }
  if (name === 'nd' && attributes.ref) {
    element.nodes.push(id);
    // Overpass's "out geom" writes positions into the way.
    if (attributes.lat) sink.node(id, number(attributes.lon), number(attributes.lat), null);
  }
}

async function parse({ roads, reading }: RoadJob, sink: OsmSink): Promise<Date | undefined> {
  let element: Element | undefined;
  let date: Date | undefined;
  let [count, sinceTag] = [0, 0];
  let [inRemark, ended] = [false, false];
  const fail = (damage: XmlDamage): never => {
    throw new OsmError({ code: 'xml-damaged', file: roads.name, after: count, damage });
  };
  const onFault = ({ message }: Error): never => fail({ detail: message });

  const parser = new Parser().on('error', onFault).on('warn', onFault);
  parser.on('openTag', (name, getAttributes, decode) => {
    const attributes = getAttributes() || {};
    sinceTag = 0;
    inRemark = name === 'remark';
    if (ELEMENTS.includes(name)) {
      element = { id: number(attributes.id), attributes, tags: {}, nodes: [], ways: [] };
    } else if (!element) {
      const time = attributes.osm_base ?? attributes.timestamp;
      if (time) date = new Date(time);
    } else if (name === 'tag') element.tags[attributes.k ?? ''] = decode(attributes.v ?? '');
    else addChild(name, attributes, element, sink);
  });
  parser.on('closeTag', (name) => {
    inRemark = false;
    ended = name === 'osm';
    if (!element || !ELEMENTS.includes(name)) return;
    emit(name, element, sink);
    element = undefined;
    count++;
  });
  parser.on('text', (text, decode) => inRemark && rejectRemark(roads.name, decode(text)));

  for await (const text of readText(roads, reading(roads))) {
    // The parser scans an unfinished tag again with every chunk.
    if ((sinceTag += text.length) > LIMITS.rowCharacters) fail({ is: 'endless-tag' });
    parser.write(text);
  }
  parser.end();
  if (!ended) fail({ is: 'unclosed' });
  return date;
}

export const readRoads: RoadReader = (job) => readOsm(job, (sink) => parse(job, sink));
