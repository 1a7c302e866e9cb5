import {
  commonShape,
  type LayerOptions,
  openLayer,
  type Source,
  type SourceOptions,
} from '../../formats/layers';
import { isOverture } from '../attributes';
import { readLines } from '../lines';
import type { RoadFormatId } from '../messages';
import type { RoadFormat } from '../types';

const PURPOSE: LayerOptions = {
  wanted: ['lines'],
  usualName: /road|street|highway|edges|segment|cent(er|re)_?line/i,
};

/** Any format that `layers` reads. Those are told apart before the roads are asked. */
export const layerOfLines = (id: RoadFormatId): RoadFormat => ({
  id,
  recognises: () => false,
  async read(job) {
    const source: Source = { ...job.source, format: job.source.format ?? 'geojson', notices: [] };
    const { layer, notices } = await openLayer(source, {
      ...job,
      ...job.reading(job.roads),
      ...PURPOSE,
    });
    job.notices.push(...notices);
    return readLines(job, layer);
  },
});

export const geojson: RoadFormat = {
  ...layerOfLines('geojson-lines'),
  recognises: ({ text }) =>
    /^[ \t]*\{/m.test(text) && /"(features|coordinates|geometry)"/.test(text),
};

/** Which layer would be read as the roads, and whether it looks like them. */
export async function peekAtLayer(
  source: Source,
  options: SourceOptions,
): Promise<{ holdsRoads: boolean; layer: string; layers: string[] }> {
  const { layer, choices } = await openLayer(source, { ...options, ...PURPOSE });
  const found = { layer: layer.name, layers: choices };
  for await (const batch of layer.batches()) {
    if (batch.length === 0) continue;
    // Overture's connectors, which are points, may come before its segments.
    const holdsRoads =
      commonShape(batch) === 'lines' ||
      (isOverture(batch[0].properties) && 'connectors' in batch[0].properties);
    return { ...found, holdsRoads };
  }
  return { ...found, holdsRoads: false };
}
