import type { Box } from '../../engine/network/types';
import type { InputFile, ReadOptions } from '../input';
import { openSource } from '../formats/layers';
import { planeNotices } from '../roads/degrees';
import { RoadError, type RoadFileNotice } from '../roads/messages';
import { formatOf } from '../formats/registry';
import { cutAndPlace } from '../roads/reference-system';
import type { RoadData, RoadRequest } from '../roads/types';

export { peekAtLayer } from '../roads/formats/layer';
export { recogniseRoads } from '../formats/registry';
export type { RoadData, RoadRequest } from '../roads/types';

function checkBox(box: Box): void {
  if (box[0] < box[2] && box[1] < box[3]) return;
  throw new RoadError({ code: 'box-empty', box });
}

/** Reads roads in any known format, and with OpenStreetMap data also places, house numbers and a background. */
export async function readRoads(request: RoadRequest): Promise<RoadData> {
  const { box, onProgress, encoding, nodesEncoding = encoding } = request;
  const { name } = request.roads;
  if (box) checkBox(box);
  const source = await openSource(request.roads, request);
  const nodes = request.nodes && (await openSource(request.nodes, { signal: request.signal })).file;
  const format = await formatOf(source, nodes, { encoding, nodesEncoding });

  const notices: RoadFileNotice[] = [...source.notices];
  const reading = (file: InputFile): ReadOptions => ({
    encoding: file === nodes ? nodesEncoding : encoding,
    onProgress: (fraction) => onProgress?.({ code: 'reading-file', file: file.name }, fraction),
  });
  const job = { ...request, roads: source.file, nodes, source, reading, notices };
  const read = await format.read(job);
  const found = { ...read, ...(await cutAndPlace(job, read)) };
  const { roads } = found;
  if (roads.from.length === 0) {
    throw new RoadError(
      box
        ? { code: 'no-roads-in-box', file: name, box }
        : { code: 'no-roads-in-file', file: name, format: format.id },
    );
  }
  notices.push(...planeNotices((nodes ?? request.roads).name, roads));
  if (nodes && !format.nodeFile) {
    notices.push({ code: 'nodes-unused', file: nodes.name, roadsFile: name });
  }
  return { places: [], credits: [], ...found, notices };
}
