import { FileError, type InputFile, readHead, readTextHead } from '../input';
import { dimacs } from './formats/dimacs';
import { edgeList } from './formats/edge-list';
import { geojson } from './formats/geojson';
import { nodeEdgeTables } from './formats/node-edge-tables';
import { osmPbf } from './formats/osm-pbf';
import { osmXml } from './formats/osm-xml';
import { overpassJson } from './formats/overpass-json';
import { RoadError, type RoadFormatId, type UnreadFormat } from './messages';
import type { Head, RoadFormat } from './types';

/** The surest signs are tried first. */
const FORMATS = [osmPbf, osmXml, overpassJson, geojson, dimacs, nodeEdgeTables, edgeList];
const HEAD_CHARACTERS = 16_000;

const UNREAD: [start: RegExp, is: UnreadFormat][] = [
  [/^(BZh|PK|7z|Rar!|\xfd7zXZ)/, 'archive'],
  [/^\0\0'\n/, 'shapefile'],
  [/^SQLite/, 'geopackage'],
  [/^\s*<(!doctype html|html)/i, 'web-page'],
  [/^version https:\/\/git-lfs/, 'lfs-pointer'],
  [/<graphml/, 'graphml'],
];

async function headOf(file: InputFile): Promise<Head> {
  // Reading further than the text lets a damaged gzip be reported here, as what it is.
  const bytes = (await readHead(file, HEAD_CHARACTERS * 8)).subarray(0, 512);
  const text = await readTextHead(file, HEAD_CHARACTERS).catch(() => '');
  return { file, bytes, text: text.slice(0, HEAD_CHARACTERS) };
}

export interface RoadFileKind {
  format: RoadFormatId;
  role: 'roads' | 'nodes';
  /** Whether its coordinates are in a second file. */
  needsNodes: boolean;
}

async function identify(head: Head): Promise<[RoadFormat, RoadFileKind] | null> {
  for (const format of FORMATS) {
    const { id, nodeFile } = format;
    if (await format.recognises(head)) {
      return [format, { format: id, role: 'roads', needsNodes: nodeFile !== undefined }];
    }
    if (await nodeFile?.recognises(head)) {
      return [format, { format: nodeFile!.id, role: 'nodes', needsNodes: false }];
    }
  }
  return null;
}

/**
 * What a file would be if it were given as roads or nodes, by its content alone. A table of places
 * can pass for a table of nodes, and any GeoJSON for lines.
 */
export async function recogniseRoadFile(file: InputFile): Promise<RoadFileKind | null> {
  return (await identify(await headOf(file)))?.[1] ?? null;
}

/** The format of a file of roads, once it is clear that the file of nodes goes with it. */
export async function formatOf(roads: InputFile, nodes?: InputFile): Promise<RoadFormat> {
  const head = await headOf(roads);
  const found = await identify(head);
  if (!found) {
    const start = String.fromCharCode(...head.bytes);
    // Text in an unknown encoding is refused as such.
    if (/^[ -~]{8}/.test(start) && !start.includes('\0'))
      await readTextHead(roads, HEAD_CHARACTERS);
    if (!start.trim()) throw new FileError({ code: 'file-empty', file: roads.name });
    const is = UNREAD.find(([pattern]) => pattern.test(start))?.[1] ?? 'unknown';
    throw new RoadError({ code: 'not-a-road-file', file: roads.name, is });
  }
  const [format, { role }] = found;
  if (role === 'nodes') {
    throw new RoadError({ code: 'nodes-as-roads', file: roads.name });
  }
  if (!format.nodeFile) return format;
  const needs = { code: 'nodes-needed', file: roads.name, format: format.nodeFile.id } as const;
  if (!nodes) throw new RoadError(needs);
  const nodeHead = await headOf(nodes);
  if (nodeHead.bytes.length === 0) throw new FileError({ code: 'file-empty', file: nodes.name });
  // A list of numbers is read in any case, since its reader can name the row that is wrong.
  if (format === edgeList || (await format.nodeFile.recognises(nodeHead))) return format;
  throw new RoadError({ ...needs, given: nodes.name });
}
