import { excerptOf, FileError, fileExtension, type InputFile, LIMITS, readHead } from '../input';
import { checkSize } from '../input/bytes';
import { byteString } from '../input/encoding';
import { readSyntax, startsAsJson } from '../input/json';
import { loadReader } from '../input/lazy';
import { orElse } from '../input/messages';
import { guarded } from '../input/byte-source';
import { refuseUnread } from './unread';
import { choose } from './choose';
import { isShapefilePart } from '../layers/shapefile-parts';
import type { Source, SourceOptions } from '../layers/types';

const SIGNS: [start: string, format: Source['format']][] = [
  ["\0\0'\n", 'shapefile'],
  ['SQLite format 3', 'geopackage'],
  ['PAR1', 'parquet'],
  ['II*\0', 'geotiff'],
  ['MM\0*', 'geotiff'],
  ['II+\0', 'geotiff'],
  ['MM\0+', 'geotiff'],
];
const WORKBOOK = /^PK[^]{28}(\[Content_Types\]\.xml|_rels\/|docProps\/|xl\/)/;
const DATA = /^(csv|tsv|xlsx|(geo|nd)?json[ls]?|gpkg|(geo)?parquet|tiff?|osm|pbf|gz|bz2|zip|kmz)$/;
export const RECORD_MARK = '\x1e';
const LONGEST_FIRST_LINE = 1_000_000;

async function isJsonLines(file: InputFile): Promise<boolean> {
  const text = (await readSyntax(file, LONGEST_FIRST_LINE))
    .replace(/^(```|\/\/).*/gm, '')
    .trimStart();
  // In one JSON value, no object starts a line right after another has ended one.
  if (/\}[ \t]*\n\s*\{/.test(text) && /^\{.*\}[ \t]*\n/.test(text)) return true;
  const isOneLine = !/\n\s*\S/.test(text) && text.startsWith('{');
  return isOneLine && /^((geo)?json[ls]|ndjson|geojsonseq)$/.test(fileExtension(file.name));
}

async function textFormatOf(file: InputFile): Promise<Source['format']> {
  const text = await readSyntax(file, 4096).catch(orElse(''));
  if (/^\s*</.test(text)) return /<(\w+:)?kml[\s>]/.test(text) ? 'kml' : null;
  if (text.trimStart().startsWith(RECORD_MARK)) return 'json-lines';
  if (!startsAsJson(text)) return null;
  return (await isJsonLines(file)) ? 'json-lines' : 'geojson';
}

async function fromArchive(
  archive: InputFile,
  options: SourceOptions,
  depth: number,
): Promise<Source> {
  const members = await (await loadReader(archive, () => import('../input/zip'))).listZip(archive);
  const whole = { file: archive, choices: [], notices: [] };
  const ending = (wanted: RegExp): InputFile[] =>
    members.filter(({ name }) => wanted.test(fileExtension(name)));
  if (members.some(({ name }) => name === 'xl/workbook.xml'))
    return { ...whole, format: null, parts: [] };
  if (ending(/^shp$/).length > 0) return { ...whole, format: 'shapefile', parts: members };
  if (ending(/^kml$/).length > 0) return { ...whole, format: 'kml', parts: ending(/^kml$/) };

  // A zip in a zip is usual. A third is how an archive unpacks without end.
  const data = depth < 2 ? ending(DATA).sort((a, b) => b.size - a.size) : [];
  const candidates = data.length === 0 && depth < 2 ? ending(/^txt$/) : data;
  if (candidates.length === 0) {
    for (const { name } of members) refuseUnread(archive.name, '', name);
    const names = excerptOf(members.map(({ name }) => name));
    throw new FileError({ code: 'archive-useless', file: archive.name, names });
  }
  const isChoice = candidates.length > 1;
  const { chosen, notices } = choose(
    archive.name,
    candidates,
    isChoice ? options.layer : undefined,
  );
  const inner = await openSource({ ...chosen, name: archive.name }, options, depth + 1);
  if (!isChoice) return inner;
  return { ...inner, choices: candidates.map(({ name }) => name), notices };
}

/** Tells a file's format by its content, and takes it out of its archive. */
export async function openSource(
  given: InputFile,
  options: SourceOptions = {},
  depth = 0,
): Promise<Source> {
  const guard = (part: InputFile): InputFile =>
    'unpack' in part ? part : guarded(part, options.signal);
  const file = guard(given);
  // A folder cannot be read, so this comes first.
  if (fileExtension(file.name) === 'gdb') refuseUnread(file.name);
  if (isShapefilePart(file.name))
    throw new FileError({ code: 'format-unread', file: file.name, is: 'shapefile-part' });
  const start = byteString(await readHead(file));
  const signed = SIGNS.find(([sign]) => start.startsWith(sign))?.[1];
  // Of these two, only the part over the town is read.
  if (signed !== 'geotiff' && signed !== 'parquet') checkSize(file, LIMITS.fileBytes);
  refuseUnread(file.name, start, `.${fileExtension(file.name)}`);
  if (/^PK[^ -~]{2}/.test(start) && !WORKBOOK.test(start)) return fromArchive(file, options, depth);
  const format = signed ?? (await textFormatOf(file));
  const parts = format === 'shapefile' ? [file, ...(options.companions ?? []).map(guard)] : [file];
  return { file, format, parts, choices: [], notices: [] };
}
