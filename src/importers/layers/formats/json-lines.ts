import { FileError, fileStem, readText } from '../../input';
import { parseJson, RECORD_MARK } from '../../input/json';
import { asObject, MOST_CHARACTERS } from '../../input/json-stream';
import type { Feature, Layer, LayerReader } from '../types';
import { featureOf, systemOf } from './geojson';

/** A JSON value on each line, or after each record mark, where it may take several lines. */
export const readLayers: LayerReader = async ({ file }, options) => {
  const layer: Layer = {
    name: fileStem(file.name),
    uniform: false,
    async *batches(scan) {
      let [pending, mark, line] = ['', '', 1];
      const featuresIn = (text: string): Feature[] =>
        text.split(mark).flatMap((record) => {
          const first = line;
          line += mark === '\n' ? 1 : record.split('\n').length - 1;
          if (/^\s*($|```|\/\/)/.test(record)) return [];
          const value = asObject(parseJson(file.name, record, first));
          layer.system ??= value.type ? systemOf(value) : undefined;
          return Array.isArray(value.features) ? value.features.map(featureOf) : featureOf(value);
        });
      for await (const text of readText(file, { ...options, ...scan })) {
        mark ||= text.includes(RECORD_MARK) ? RECORD_MARK : '\n';
        const end = text.lastIndexOf(mark);
        if (end >= 0) yield featuresIn(pending + text.slice(0, end));
        pending = end < 0 ? pending + text : text.slice(end + 1);
        if (pending.length > MOST_CHARACTERS)
          throw new FileError({ code: 'json-part-too-large', origin: file.name });
      }
      yield featuresIn(pending);
    },
  };
  return [layer];
};
