import { openLayer } from '../formats/layers';
import { openInput, type OpenedFile } from '../formats/open';
import { type Format, FORMATS } from '../formats/registry';
import { hasArea } from '../geometry/box';
import { FileError, type InputFile, readHead, type ReadOptions, readTextHead } from '../input';
import { byteString } from '../input/encoding';
import { loadReader } from '../input/lazy';
import type { LayerOptions } from '../layers/types';
import { planeNotices } from '../roads/degrees';
import { readLines } from '../roads/lines';
import { RoadError, type RoadFileNotice } from '../roads/messages';
import { cutAndPlace } from '../roads/reference-system';
import type { RoadData, RoadJob, RoadRequest, RoadResult } from '../roads/types';

/** Which layer of a file to take as the roads. */
export const ROAD_LAYER: LayerOptions = {
  wanted: ['lines'],
  usualName: /road|street|highway|edges|segment|cent(er|re)_?line/i,
};

/** Enough for the rows by which a table is recognised. */
const SAMPLED_CHARACTERS = 2_000_000;

/** Refuses a file that was not recognised because it is empty, or is text in another encoding. */
async function refuseUnreadable(file: InputFile, encoding?: string): Promise<void> {
  const start = await readHead(file, 512);
  if (start.every((byte) => byte >= 9)) await readTextHead(file, SAMPLED_CHARACTERS, { encoding });
  if (!byteString(start).trim()) throw new FileError({ code: 'file-empty', file: file.name });
}

async function checkNodes(
  file: string,
  needed: Format,
  nodes?: OpenedFile,
  encoding?: string,
): Promise<void> {
  const fault = { code: 'nodes-needed', file, format: needed.name } as const;
  if (!nodes) throw new RoadError(fault);
  if (nodes.format === needed) return;
  await refuseUnreadable(nodes.file, encoding);
  // A list of numbers is read in any case, since its reader can name the row that is wrong.
  if (needed !== FORMATS.nodeList) throw new RoadError({ ...fault, given: nodes.file.name });
}

async function readLayerOfLines(job: RoadJob, source: OpenedFile): Promise<RoadResult> {
  const options = { ...job, ...ROAD_LAYER, onProgress: job.reading(job.roads).onProgress };
  const { layer, notices } = await openLayer({ ...source, notices: [] }, options);
  job.notices.push(...notices);
  const result = await readLines(job, layer);
  job.notices.push(...(layer.notices ?? []));
  return result;
}

/** Reads roads in any known format, and with OpenStreetMap data also places, house numbers and a background. */
export async function readRoads(request: RoadRequest): Promise<RoadData> {
  const { box, onProgress, signal, encoding, nodesEncoding = encoding } = request;
  const { name } = request.roads;
  if (box && !hasArea(box)) throw new RoadError({ code: 'box-empty', box });
  // Nodes and rasters are looked for too, so that the refusal can say what the file is.
  const source = await openInput(request.roads, ['roads', 'nodes', 'raster'], request);
  const nodes =
    request.nodes &&
    (await openInput(request.nodes, ['nodes'], { encoding: nodesEncoding, signal }));
  const { format } = source;
  if (!format) {
    await refuseUnreadable(source.file, encoding);
    throw new RoadError({ code: 'not-a-road-file', file: name });
  }
  if (format.holds.includes('nodes')) throw new RoadError({ code: 'nodes-as-roads', file: name });
  if (format.nodes) await checkNodes(name, format.nodes, nodes, nodesEncoding);

  const notices: RoadFileNotice[] = [...source.notices];
  const reading = (file: InputFile): ReadOptions => ({
    encoding: file === nodes?.file ? nodesEncoding : encoding,
    onProgress: (fraction) => onProgress?.({ code: 'reading-file', file: file.name }, fraction),
  });
  const job = { ...request, roads: source.file, nodes: nodes?.file, reading, notices };
  const read = format.roads
    ? await (await loadReader(source.file, format.roads)).readRoads(job)
    : await readLayerOfLines(job, source);
  const found = await cutAndPlace(job, read);
  if (found.roads.from.length === 0) {
    throw new RoadError(
      box
        ? { code: 'no-roads-in-box', file: name, box }
        : { code: 'no-roads-in-file', file: name, format: format.name },
    );
  }
  notices.push(...planeNotices((nodes ?? source).file.name, found.roads));
  if (nodes && !format.nodes)
    notices.push({ code: 'nodes-unused', file: nodes.file.name, roadsFile: name });
  return { places: [], credits: [], ...found, notices };
}
