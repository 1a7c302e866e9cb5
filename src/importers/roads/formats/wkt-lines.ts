import { parseGeometry } from '../../geometry/geometry-text';
import { isMissing, type Row } from '../../input';
import type { Feature, LayerReader } from '../../layers/types';
import { GraphTable } from '../graph-table';
import { RoadError } from '../messages';

/** A table with a line in each row, as open-data portals and databases export streets. */
export const readLayers: LayerReader = async ({ file }, { encoding, onProgress }) => {
  const edges = await GraphTable.open(file, { encoding, onProgress });
  const [{ name, columns, sample, notices, batches }, column] = [edges.table, edges.findLines()];
  const featureOf = ({ cells, number: row }: Row): Feature => {
    const text = cells[column] ?? '';
    const geometry = parseGeometry(text);
    if (!geometry && !isMissing(text) && !/empty$/i.test(text))
      throw new RoadError({
        code: 'bad-road-row',
        file: name,
        row,
        cause: { code: 'not-a-linestring' },
      });
    const named = columns.map((key, at) => [key, cells[at]]);
    return { properties: Object.fromEntries(named.toSpliced(column, 1)), geometry };
  };
  async function* features(): AsyncGenerator<Feature[], void> {
    for await (const rows of batches()) yield rows.map(featureOf);
  }
  const srid = parseGeometry(sample[0].cells[column])?.srid;
  const system = srid ? `EPSG:${srid}` : undefined;
  return [{ name, uniform: true, system, notices, batches: features }];
};
