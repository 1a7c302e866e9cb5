import type { Background } from '../engine/city/types';
import type { Progress } from '../engine/messages';
import type { Point } from '../engine/network/types';
import { cityFromRoads } from './build/city-from-roads';
import type { ImportStage } from './build/messages';
import type { IndexedRoads, RoadsFile } from './build/types';
import { openInput } from './formats/open';
import { FORMATS } from './formats/registry';
import type { InputFile } from './input';
import { labelKindOf } from './osm/background-tags';
import type { OsmSink } from './osm/elements';
import { OsmError } from './osm/messages';
import { forEachBlock } from './osm/pbf-blocks';
import { readElements } from './osm/pbf-elements';

/** An extract larger than this is more than a city, and is worth cutting before it is built. */
const LARGE_EXTRACT_BYTES = 20_000_000;
const MOST_DOTS = 40_000;

/** Where a large extract has data, and the towns in it. */
export interface ExtractSample {
  dots: Point[];
  towns: Background['labels'];
}

/** A road file as the import screen's map shows it. A build can go on from its indexed roads. */
export type RoadPreview = IndexedRoads | { sample: ExtractSample };

/** Keeps an even sample of an extract's nodes. They come first, so the rest is never read. */
export async function sampleExtract(
  file: InputFile,
  onProgress: Progress<ImportStage>,
  mostDots = MOST_DOTS,
): Promise<ExtractSample> {
  const sample: ExtractSample = { dots: [], towns: [] };
  let [seen, stride] = [0, 1];
  let nodesEnded = false;
  const sink: OsmSink = {
    node(_, x, y, tags) {
      if (nodesEnded || !(Math.abs(x) <= 180 && Math.abs(y) <= 90)) return;
      const kind = tags && labelKindOf(tags);
      if (kind === 'city' || kind === 'town') sample.towns.push({ x, y, kind, name: tags!.name! });
      if (seen++ % stride !== 0 || sample.dots.push({ x, y }) <= mostDots) return;
      // The total is not known ahead, so a full sample is halved and then fills half as fast.
      sample.dots = sample.dots.filter((_, index) => index % 2 === 0);
      stride *= 2;
    },
    way() {
      nodesEnded = seen > 0;
    },
    relation() {},
  };
  const options = {
    onProgress: (done: number) => onProgress({ code: 'reading-file', file: file.name }, done),
  };
  await forEachBlock(file, options, (type, bytes) => {
    if (type === 'OSMData') readElements(bytes, sink);
    if (nodesEnded) return 'stop';
  });
  if (seen === 0) throw new OsmError({ code: 'no-map-points', file: file.name });
  return sample;
}

export async function previewRoads(
  roads: RoadsFile,
  onProgress: Progress<ImportStage>,
): Promise<RoadPreview> {
  const { file, format } = await openInput(roads.file, ['roads', 'raster'], roads);
  if (file.size > LARGE_EXTRACT_BYTES && format === FORMATS.osmPbf)
    return { sample: await sampleExtract(file, onProgress) };
  return cityFromRoads(roads, undefined, onProgress);
}
