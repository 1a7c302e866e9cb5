import { FileError, type InputFile, readHead, readTextHead } from '../input';
import { byteString } from '../input/encoding';
import { orElse } from '../input/messages';
import type { Source } from './layers';
import { LayerError } from '../layers/messages';
import { dimacs } from '../roads/formats/dimacs';
import { edgeList } from '../roads/formats/edge-list';
import { geojson, layerOfLines } from '../roads/formats/layer';
import { nodeEdgeTables } from '../roads/formats/node-edge-tables';
import { osmPbf } from '../roads/formats/osm-pbf';
import { osmXml } from '../roads/formats/osm-xml';
import { overpassJson } from '../roads/formats/overpass-json';
import { wktLines } from '../roads/formats/wkt-lines';
import { RoadError, type RoadFormatId } from '../roads/messages';
import type { Head, RoadFormat, RoadRequest } from '../roads/types';

/** The surest signs are tried first. */
const FORMATS = [osmPbf, osmXml, overpassJson, geojson, dimacs, wktLines, nodeEdgeTables, edgeList];
const HEAD_CHARACTERS = 16_000;
/** Enough for the rows by which a table is recognised. */
const SAMPLED_CHARACTERS = 2_000_000;

async function headOf(file: InputFile, encoding?: string): Promise<Head> {
  // Reading further than the text lets a damaged gzip be reported here, as what it is.
  const bytes = (await readHead(file, HEAD_CHARACTERS * 8)).subarray(0, 512);
  const text = await readTextHead(file, HEAD_CHARACTERS, { encoding }).catch(orElse(''));
  return { file, encoding, bytes, text: text.slice(0, HEAD_CHARACTERS) };
}

/** Text in another encoding is refused as such, and not as a file of no known format. */
async function refuseWrongEncoding({ file, encoding, bytes }: Head): Promise<void> {
  if (bytes.every((byte) => byte >= 9)) await readTextHead(file, SAMPLED_CHARACTERS, { encoding });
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
export async function recogniseRoads(
  source: Source,
  encoding?: string,
): Promise<RoadFileKind | null> {
  const layered = layeredFormat(source);
  if (layered) return { format: layered.id, role: 'roads', needsNodes: false };
  return (await identify(await headOf(source.file, encoding)))?.[1] ?? null;
}

/** Null for a text format, and for JSON, which may be Overpass's. */
function layeredFormat({ file, format }: Source): RoadFormat | null {
  if (format !== 'geotiff') return format && format !== 'geojson' ? layerOfLines(format) : null;
  throw new LayerError({
    code: 'wrong-geometry',
    file: file.name,
    has: 'raster',
    needs: ['lines'],
  });
}

/** The format of a file of roads, once it is clear that the file of nodes goes with it. */
export async function formatOf(
  source: Source,
  nodes: InputFile | undefined,
  { encoding, nodesEncoding }: Pick<RoadRequest, 'encoding' | 'nodesEncoding'>,
): Promise<RoadFormat> {
  const layered = layeredFormat(source);
  if (layered) return layered;
  const roads = source.file;
  const head = await headOf(roads, encoding);
  const found = await identify(head);
  if (!found) {
    await refuseWrongEncoding(head);
    if (!byteString(head.bytes).trim())
      throw new FileError({ code: 'file-empty', file: roads.name });
    throw new RoadError({ code: 'not-a-road-file', file: roads.name });
  }
  const [format, { role }] = found;
  if (role === 'nodes') {
    throw new RoadError({ code: 'nodes-as-roads', file: roads.name });
  }
  if (!format.nodeFile) return format;
  const needs = { code: 'nodes-needed', file: roads.name, format: format.nodeFile.id } as const;
  if (!nodes) throw new RoadError(needs);
  const nodeHead = await headOf(nodes, nodesEncoding);
  if (nodeHead.bytes.length === 0) throw new FileError({ code: 'file-empty', file: nodes.name });
  // A list of numbers is read in any case, since its reader can name the row that is wrong.
  if (format === edgeList || (await format.nodeFile.recognises(nodeHead))) return format;
  await refuseWrongEncoding(nodeHead);
  throw new RoadError({ ...needs, given: nodes.name });
}
