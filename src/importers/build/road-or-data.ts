// Whether a file holds roads, where its format leaves that open.
import { commonShape, openLayer } from '../formats/layers';
import type { OpenedFile } from '../formats/open';
import { FORMATS } from '../formats/registry';
import { columnKey, fileStem } from '../input';
import { readSyntax, startsAsJson } from '../input/json';
import type { SourceOptions } from '../layers/types';
import { isOverture } from '../roads/attributes';
import type { AnyTable } from '../tables/features';
import { guessColumns } from '../tables/columns/guess-columns';
import { ROAD_LAYER } from './read-roads';
import type { FileRole } from './types';

const JSON_HEAD = 1_000_000;
const EDGE_WORD =
  /^(u|v|to|src|dst|source|target|(from|to|start|end)(node)?(id)?|node(id)?[12ab]|length)$/;

/** Which layer would be read as the roads, and whether it looks like them. */
export async function peekAtLayer(
  source: OpenedFile,
  options: SourceOptions,
): Promise<{ holdsRoads: boolean; layer?: string; layers?: string[] }> {
  // Such a table is recognised by its lines.
  if (source.format === FORMATS.wktLines) return { holdsRoads: true };
  // An export of OpenStreetMap may start with many points, so more than a first batch is counted.
  if (source.format === FORMATS.geojsonLines) {
    const head = await readSyntax(source.file, JSON_HEAD);
    const count = (type: RegExp): number => head.match(type)?.length ?? 0;
    const [lines, others] = [count(/"(Multi)?LineString"/g), count(/"(Multi)?(Point|Polygon)"/g)];
    return { holdsRoads: lines * 2 > others || !startsAsJson(head) };
  }
  const { layer, choices } = await openLayer(source, { ...options, ...ROAD_LAYER });
  const found = { layer: layer.name, layers: choices };
  for await (const batch of layer.batches()) {
    if (batch.length === 0) continue;
    // Overture's connectors, which are points, may come before its segments.
    const [{ properties }] = batch;
    const isSegment = isOverture(properties) && 'connectors' in properties;
    return { ...found, holdsRoads: isSegment || commonShape(batch) === 'lines' };
  }
  return { ...found, holdsRoads: false };
}

/** Whether a table that could be nodes or edges is. Places and profiles can have the same shape. */
export function isRoadTable(table: AnyTable, role: FileRole | null): boolean {
  const { name, columns, hasHeader, sample } = table;
  const fileName = fileStem(name);
  const { meanings } = guessColumns(table, 'places');
  const namesEdges = columns.map(columnKey).some((key) => EDGE_WORD.test(key));
  // Split at its spaces, "Calle Mayor 14" has the shape of an edge.
  const isLocated = meanings.includes('lat') || meanings.includes('x');
  if (meanings.includes('address') && !namesEdges && !isLocated) return false;
  if (columns.length === 1) return true;
  if (!hasHeader) {
    const hasWords = sample.every(({ cells }) =>
      cells.slice(1).some((cell) => /\p{L}{2}|^\p{L}$/u.test(cell)),
    );
    return !hasWords && !/profile|user|customer|check|place/i.test(fileName);
  }
  // Any four columns that end in numbers can pass for "id from to length".
  if (role === 'roads') return columns.length !== 4 || namesEdges;
  if ((['name', 'category', 'brand'] as const).some((each) => meanings.includes(each)))
    return false;
  return /node|vertex|vertices|junction|osm_?id|street_count/i.test(
    [fileName, ...columns].join(' '),
  );
}
