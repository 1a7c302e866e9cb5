import { PbfReader } from 'pbf';
import { OsmError } from '../../osm/messages';
import { forEachBlock } from '../../osm/pbf-blocks';
import { readElements } from '../../osm/pbf-elements';
import { readOsm } from '../../osm/read-osm';
import type { RoadReader } from '../types';

const KNOWN_FEATURES = ['OsmSchema-V0.6', 'DenseNodes'];

/** Checks that the file needs nothing that we lack, and returns the time of its data. */
function readFileHeader(name: string, bytes: Uint8Array): Date | undefined {
  const pbf = new PbfReader(bytes);
  let date: Date | undefined;
  for (let field; (field = pbf.nextField());) {
    if (field === 32) date = new Date(pbf.readVarint() * 1000);
    if (field !== 4) continue;
    const feature = pbf.readString();
    if (KNOWN_FEATURES.includes(feature)) continue;
    throw new OsmError({ code: 'pbf-feature', file: name, feature });
  }
  return date;
}

export const readRoads: RoadReader = (job) =>
  readOsm(job, async (sink) => {
    let date: Date | undefined;
    await forEachBlock(job.roads, job.reading(job.roads), (type, bytes) => {
      if (type === 'OSMHeader') date = readFileHeader(job.roads.name, bytes);
      else readElements(bytes, sink);
    });
    return date;
  });
