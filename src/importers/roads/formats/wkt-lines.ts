import { shapeOf } from '../../geometry/shapes';
import { looksLikeGeometry, parseGeometry } from '../../geometry/written';
import { isMissing, type Table } from '../../input';
import type { Layer } from '../../formats/layers';
import { orElse } from '../../input/messages';
import { COLUMNS, GraphTable } from '../graph-table';
import { readLines } from '../lines';
import { RoadError } from '../messages';
import type { RoadFormat } from '../types';

const isLine = (cell: string): boolean =>
  looksLikeGeometry(cell) && shapeOf(parseGeometry(cell) ?? {}) === 'lines';

const lineColumn = ({ sample }: Table): number => sample[0]?.cells.findIndex(isLine) ?? -1;

function layerOf(table: Table): Layer {
  const column = lineColumn(table);
  const srid = parseGeometry(table.sample[0].cells[column])?.srid;
  return {
    name: table.name,
    uniform: true,
    system: srid ? `EPSG:${srid}` : undefined,
    async *batches() {
      for await (const rows of table.batches())
        yield rows.map(({ cells, number: row }) => {
          const text = cells[column] ?? '';
          const geometry = parseGeometry(text);
          if (!geometry && !isMissing(text) && !/empty$/i.test(text)) {
            const cause = { code: 'not-a-linestring' } as const;
            throw new RoadError({ code: 'bad-road-row', file: table.name, row, cause });
          }
          const named = table.columns.map((name, at) => [name, cells[at]]);
          return { properties: Object.fromEntries(named.toSpliced(column, 1)), geometry };
        });
    },
  };
}

/** A table with a line in each row, as open-data portals and databases export streets. */
export const wktLines: RoadFormat = {
  id: 'wkt-lines',
  recognises: ({ file, encoding }) =>
    GraphTable.open(file, { encoding }).then(
      (found) => !found.has(COLUMNS.from, COLUMNS.to) && lineColumn(found.table) >= 0,
      orElse(false),
    ),
  async read(job) {
    const { table } = await GraphTable.open(job.roads, job.reading(job.roads));
    const result = await readLines(job, layerOf(table));
    job.notices.push(...table.notices);
    return result;
  },
};
