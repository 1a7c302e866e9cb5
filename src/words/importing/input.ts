import type { UnreadFault } from '../../importers/formats/unread';
import type { Limited } from '../../importers/input/limits';
import type { FileFault, FileNotice, FileStage } from '../../importers/input/messages';
import { formatCount } from '../grammar';
import type { Phrasebook } from '../phrasebook';
import { flagHint, listExcerpt, nameOrigin, quoted } from './grammar';
import { megabytes } from './measures';

const LIMITED: Record<Limited, string> = {
  cells: 'cells over the town, or in one block',
  checkins: 'check-ins',
  columns: 'columns',
  profileColumns: 'columns in use',
  corners: 'corners of polygons near the town',
  users: 'customers',
  venues: 'places',
  features: 'features',
  heldFeatures: 'features',
  archiveFiles: 'files',
  extractNodes: 'map points',
  places: 'places',
  properties: 'properties',
  residentRows: 'points of residents near the town',
  roadSegments: 'road segments',
  roadVertices: 'road vertices',
};

const CONVERT = 'Convert it to GeoPackage in QGIS, or with "ogr2ogr out.gpkg FILE"';

const UNREAD: Record<UnreadFault['is'], string> = {
  archive:
    'is an archive of a kind that is not read. Unpack it first; zip, gzip and bzip2 are read as they are',
  arrow: 'is an Arrow or Feather file. Save it as Parquet',
  dxf: `is a CAD drawing. ${CONVERT}`,
  'esri-json': `is Esri JSON, not GeoJSON. ${CONVERT}`,
  flatgeobuf: `is FlatGeobuf. ${CONVERT}`,
  geodatabase: `is a file geodatabase (.gdb). ${CONVERT}`,
  gml: `is GML. ${CONVERT}`,
  gpx: `is GPX. ${CONVERT}`,
  graphml: "is GraphML. Save OSMnx's node and edge tables as CSV instead",
  'lfs-pointer': 'is a Git LFS pointer, not the data. Run "git lfs pull"',
  mapinfo: `is a MapInfo file. ${CONVERT}`,
  numbers: 'is a Numbers spreadsheet. Export it as .xlsx or CSV',
  ods: 'is an OpenDocument spreadsheet (.ods). Save it as .xlsx or CSV',
  picture:
    'is a picture or a PDF, which holds no data that can be read. Ask its publisher for a table or a GIS file',
  'shapefile-part': 'is one part of a Shapefile. Give its .shp, with the .dbf and .prj beside it',
  'raster-part': 'belongs to a GeoTIFF. Give the .tif, with this file beside it',
  topojson: `is TopoJSON. ${CONVERT}`,
  'web-page': 'is a web page, perhaps an error from a download',
  xls: 'is an old or password-protected Excel file (.xls). Save it as .xlsx or CSV',
};

export const overLimit = (subject: string, most: number, of: Limited): string =>
  `${subject} has more than ${formatCount(most)} ${LIMITED[of]}, which is the most that Bestcorner takes. Use a smaller part of it.`;

export const FILE_FAULTS: Phrasebook<FileFault | UnreadFault> = {
  cancelled: () => 'The import was cancelled.',
  'file-empty': ({ file }) => `${file} is empty.`,
  'file-unreadable': ({ file }) => `${file} cannot be read. It may have been moved or changed.`,
  'file-too-large': ({ file, bytes, mostBytes }) =>
    `${file} is too large: ${megabytes(bytes)}, where the limit is ${megabytes(mostBytes)}.`,
  'reader-unavailable': ({ file }) =>
    `The reader for ${file} could not be fetched. It is downloaded the first time that such a file is opened, so connect once and try again.`,
  'format-unread': ({ file, is }) => `${file} ${UNREAD[is]}.`,
  'packing-damaged': ({ file, packing }) =>
    `${file} is a damaged or incomplete ${packing} file. Fetch or save it again.`,
  'archive-locked': ({ file }) => `${file} is protected by a password. Unpack it first.`,
  'archive-useless': ({ file, names }) =>
    `${file} is a zip file with nothing in it that can be read${names.total > 0 ? `: ${listExcerpt(names, quoted)}` : ''}.`,
  'unpacked-too-large': ({ file, mostBytes }) =>
    `${file} is too large: it unpacks to more than the limit of ${megabytes(mostBytes)}.`,
  'packing-bomb': ({ file, mostRatio }) =>
    `${file} unpacks to too much: over the limit of ${mostRatio} times its size. If it is real data, unpack it first.`,
  'over-limit': ({ file, most, of }) => overLimit(file, most, of),
  'encoding-unknown': ({ file, encoding }) =>
    `${file}: "${encoding}" is not a known encoding. Use a name such as utf-8 or windows-1251.`,
  'encoding-wrong': ({ file, encoding, sample }, { hasFlags }) => {
    const line = new TextDecoder(encoding).decode(Uint8Array.from(sample));
    const advice = hasFlags
      ? 'give its encoding with --encoding, such as windows-1252 for Western Europe or windows-1251 for Cyrillic'
      : 'choose its encoding';
    return `${file} is not text in ${encoding.toUpperCase()}${line.includes('\ufffd') ? `, as ${quoted(line)} shows` : ''}. Save it as UTF-8, or ${advice}.`;
  },
  'text-damaged': ({ file, encoding }) =>
    `${file} is marked as ${encoding.toUpperCase()}, but part of it is not. It may be cut short, or joined from files in different encodings. Save it again as UTF-8.`,
  'not-a-table': ({ file }, formatter) =>
    `${file} is not a table. Use CSV, TSV, an .xlsx workbook, GeoJSON, a Shapefile, GeoPackage, KML or Parquet. If it is text in UTF-16, state that encoding${flagHint('--encoding utf-16le', formatter)}.`,
  'workbook-damaged': ({ file }) =>
    `${file} is a damaged workbook, or a zip file of another kind. Unzip it, or save it as .xlsx or CSV.`,
  'workbook-too-large': ({ file, mostBytes }) =>
    `${file} unpacks to more than the limit of ${megabytes(mostBytes)} for a workbook. Save the sheet as CSV.`,
  'sheet-missing': ({ file, sheet, sheets }) =>
    `${file} has no sheet ${quoted(sheet)}. Its sheets are ${sheets.map(quoted).join(', ')}.`,
  'quote-unclosed': ({ file, row }) =>
    `${file}, row ${row}: a quotation mark is not closed where its cell ends.`,
  'row-too-long': ({ file, row, most }) =>
    `${file}, row ${row}: the row is longer than the limit of ${formatCount(most)} characters. A quotation mark may not be closed.`,
  'json-too-large': ({ file, mostBytes }) =>
    `${file} is too large: the limit for JSON is ${megabytes(mostBytes)}.`,
  'json-invalid': ({ file, line, detail }) =>
    `${file}${line ? `, line ${line}` : ''}: this is not valid JSON (${detail}).`,
  'json-invalid-in-list': ({ origin, list, after }) =>
    `${nameOrigin(origin)} is not valid JSON after the first ${after} of its ${list}.`,
  'json-invalid-outside-list': ({ origin, list }) =>
    `${nameOrigin(origin)} is not valid JSON outside its ${list}.`,
  'json-part-too-large': ({ origin }) =>
    `${nameOrigin(origin)} has a single part too large to read, or is damaged.`,
  'json-cut-short': ({ origin }) =>
    `${nameOrigin(origin)} ends too early: it was cut short, or is damaged.`,
};

export const FILE_NOTICES: Phrasebook<FileNotice> = {
  'sheet-guessed': ({ file, sheet }) =>
    `${file} has several sheets. The longest, ${quoted(sheet)}, was read.`,
  'totals-row': ({ file, row }) => `${file}, row ${row}: this row of totals was left out.`,
};

export const FILE_STAGES: Phrasebook<FileStage> = {
  'reading-file': ({ file }) => `Reading ${file}`,
};
