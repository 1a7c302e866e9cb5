import { InputError } from '../../engine/errors';
import type { Box } from '../../engine/network/types';
import type { Notice } from '../../engine/notice';
import type { InputFile, ReadOptions } from '../input';
import { cutToBox } from '../geometry/box';
import { planeNotices } from './degrees';
import { formatOf } from './recognise';
import type { RoadData, RoadRequest } from './types';

export { recogniseRoadFile } from './recognise';
export type { RoadData, RoadRequest } from './types';

function checkBox(box: Box): void {
  if (box[0] < box[2] && box[1] < box[3]) return;
  throw new InputError(
    `The box ${box.join(', ')} holds nothing. Give its sides as west, south, east, north.`,
  );
}

/** Reads roads in any known format, and with OpenStreetMap data also places and a background. */
export async function readRoads(request: RoadRequest): Promise<RoadData> {
  const { box, nodes, onProgress } = request;
  const { name } = request.roads;
  if (box) checkBox(box);
  const format = await formatOf(request.roads, nodes);

  const notices: Notice[] = [];
  const reading = (file: InputFile): ReadOptions => ({
    onProgress: (fraction) => onProgress?.(`Reading ${file.name}`, fraction),
    onNotice: (notice) => {
      // A file may be read twice.
      if (!notices.some(({ message }) => message === notice.message)) notices.push(notice);
    },
  });
  const found = await format.read({ ...request, reading, notices });

  const roads = box ? cutToBox(found.roads, box) : found.roads;
  if (roads.from.length === 0) {
    throw new InputError(
      box
        ? `${name} has no roads in the box ${box.join(', ')}. Its sides are west, south, east, north.`
        : `${name} has no roads. It was read as: ${format.label}.`,
    );
  }
  notices.push(...planeNotices((nodes ?? request.roads).name, roads));
  if (nodes && !format.nodeFile) {
    const message = `${nodes.name} was not used, because ${name} has its own coordinates.`;
    notices.push({ code: 'nodes-unused', message });
  }
  return { places: [], credits: [], ...found, roads, notices };
}
