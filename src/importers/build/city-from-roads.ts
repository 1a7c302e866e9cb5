import { addPlaces, buildCity } from '../../engine/city/build';
import type { City } from '../../engine/city/types';
import type { Network } from '../../engine/network/types';
import { listNames, type Notice, type Progress } from '../../engine/notice';
import { checkLimit, fileStem, formatCount, LIMITS } from '../input';
import { readRoads } from '../roads';
import { fingerprint } from '../tables/ids';
import { wordedNotice, wordedProgress } from '../worded';
import type { BuildRequest } from './types';

/** The same for the same roads, whatever the file is called or how it is packed. */
function cityId({ pointX, pointY, edgeLength }: Network): string {
  const arrays = [pointX, pointY, edgeLength];
  return `city-${fingerprint(arrays.map((each) => new Uint8Array(each.buffer, each.byteOffset, each.byteLength)))}`;
}

/** A new city, with whatever places and background its road file has. */
export async function cityFromRoads(
  { file, ...options }: NonNullable<BuildRequest['roads']>,
  maxJoinDistance: number | undefined,
  onProgress: Progress,
): Promise<{ city: City; notices: Notice[] }> {
  const { roads, places, background, credits, dataDate, ...read } = await readRoads({
    roads: file,
    ...options,
    onProgress,
  });
  checkLimit(file.name, places.length, LIMITS.places, 'places');
  const name = fileStem(file.name) || 'My city';
  const meta = { id: '', name, credits, ...(dataDate && { dataDate }), examples: [] };
  const built = buildCity({ meta, roads, background, onProgress: wordedProgress(onProgress) });
  const { city, skipped } = addPlaces(built.city, places, { maxJoinDistance });
  const notices = [...read.notices, ...built.notices.map(wordedNotice)];
  if (skipped.length > 0) {
    const names = listNames(skipped.map(({ input }) => places[input].name));
    const message = `${file.name}: ${formatCount(skipped.length)} of its places ${skipped.length === 1 ? 'is' : 'are'} too far from any street and left out: ${names}.`;
    notices.push({ code: 'places-too-far', message });
  }
  return { city: { ...city, meta: { ...meta, id: cityId(city.network) } }, notices };
}
