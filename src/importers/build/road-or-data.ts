import { columnKey, fileStem, readHead } from '../input';
import { readSyntax } from '../input/json';
import type { Source } from '../formats/layers';
import { peekAtLayer, recogniseRoads } from './read-roads';
import type { AnyTable } from '../tables/features';
import { guessMeanings } from '../tables/columns/guess-columns';
import type { FilePreview, PreviewOptions } from './types';

type Kind = Pick<FilePreview, 'role' | 'format' | 'needsNodes'> & Partial<FilePreview>;

const JSON_HEAD = 1_000_000;
const EDGE_WORD =
  /^(u|v|to|src|dst|source|target|(from|to|start|end)(node)?(id)?|node(id)?[12ab]|length)$/;

/** The kind of a file that is not a table of data. Null if it may be one. */
export async function recogniseOther(
  source: Source,
  options: PreviewOptions,
): Promise<Kind | null> {
  const { file, format } = source;
  if (format === 'geotiff') return { role: 'residents', format, needsNodes: false };
  if (String.fromCharCode(...(await readHead(file, 8))) === 'BESTCITY')
    return { role: 'city', format: 'city', needsNodes: false };
  if (format === 'geojson') {
    const head = await readSyntax(file, JSON_HEAD);
    const count = (pattern: RegExp): number => head.match(pattern)?.length ?? 0;
    if (
      !/"(features|elements)"/.test(head) &&
      /"(positive|negative|reference|version)"\s*:/i.test(head)
    ) {
      return { role: 'scenario', format: 'scenario', needsNodes: false };
    }
    const lines = count(/"(Multi)?LineString"/g);
    if (!/"elements"/.test(head) && lines * 2 <= count(/"(Multi)?(Point|Polygon)"/g)) return null;
  }
  const kind = await recogniseRoads(source, options.encoding);
  if (!format || format === 'geojson') return kind;
  const { holdsRoads, ...layers } = await peekAtLayer(source, options);
  return holdsRoads || options.role === 'roads' ? { ...kind!, ...layers } : null;
}

/** Whether a table that could be nodes or edges is. Places and profiles can have the same shape. */
export function isRoadTable(table: AnyTable, role: 'nodes' | 'roads'): boolean {
  const { name, columns, hasHeader, sample } = table;
  const fileName = fileStem(name);
  const meanings = guessMeanings(table, 'places');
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
