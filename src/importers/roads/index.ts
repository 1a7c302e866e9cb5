import type { Box } from '../../engine/network/types';
import type { InputFile, ReadOptions } from '../input';
import { cutToBox } from '../geometry/box';
import { planeNotices } from './degrees';
import { RoadError, type RoadFileNotice } from './messages';
import { formatOf } from './recognise';
import type { RoadData, RoadRequest } from './types';

export { recogniseRoadFile } from './recognise';
export type { RoadData, RoadRequest } from './types';

function checkBox(box: Box): void {
  if (box[0] < box[2] && box[1] < box[3]) return;
  throw new RoadError({ code: 'box-empty', box });
}

/** Reads roads in any known format, and with OpenStreetMap data also places, house numbers and a background. */
export async function readRoads(request: RoadRequest): Promise<RoadData> {
  const { box, nodes, onProgress } = request;
  const { name } = request.roads;
  if (box) checkBox(box);
  const format = await formatOf(request.roads, nodes);

  const notices: RoadFileNotice[] = [];
  const reading = (file: InputFile): ReadOptions => ({
    onProgress: (fraction) => onProgress?.({ code: 'reading-file', file: file.name }, fraction),
    onNotice: (notice) => {
      // A file may be read twice.
      const same = JSON.stringify(notice);
      if (!notices.some((other) => JSON.stringify(other) === same)) notices.push(notice);
    },
  });
  const found = await format.read({ ...request, reading, notices });

  const roads = box ? cutToBox(found.roads, box) : found.roads;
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
  return { places: [], credits: [], ...found, roads, notices };
}
