import type { FileFault, FileNotice, FileStage, Limited } from '../../importers/input/messages';
import { formatCount } from '../grammar';
import type { Phrasebook, Voice } from '../phrasebook';
import { nameOrigin, quoted } from './grammar';
import { megabytes } from './measures';

const LIMITED: Record<Limited, string> = {
  checkins: 'check-ins',
  columns: 'columns',
  columnsInUse: 'columns in use',
  customers: 'customers',
  features: 'features',
  mapPoints: 'map points',
  places: 'places',
  properties: 'properties',
  roadSegments: 'road segments',
  roadVertices: 'road vertices',
};

export const overLimit = (subject: string, most: number, of: Limited): string =>
  `${subject} has more than ${formatCount(most)} ${LIMITED[of]}, which is the most that Bestcorner takes. Use a smaller part of it.`;

const setEncoding = ({ encodingControl }: Voice): string =>
  encodingControl ? `choose its encoding under “${encodingControl}”` : 'give its encoding';

export const FILE_FAULTS: Phrasebook<FileFault> = {
  'file-empty': ({ file }) => `${file} is empty.`,
  'file-unreadable': ({ file }) => `${file} cannot be read. It may have been moved or changed.`,
  'file-too-large': ({ file, bytes, mostBytes }) =>
    `${file} is too large: ${megabytes(bytes)}, where the limit is ${megabytes(mostBytes)}.`,
  'gzip-damaged': ({ file }) =>
    `${file} is a damaged or incomplete gzip file. Fetch or save it again.`,
  'gzip-too-large': ({ file, mostBytes }) =>
    `${file} is too large: it unpacks to more than the limit of ${megabytes(mostBytes)}.`,
  'gzip-bomb': ({ file, mostRatio }) =>
    `${file} unpacks to too much: over the limit of ${mostRatio} times its size. If it is real data, unpack it first.`,
  'over-limit': ({ file, most, of }) => overLimit(file, most, of),
  'encoding-unknown': ({ file, encoding }) =>
    `${file}: "${encoding}" is not a known encoding. Use a name such as utf-8 or windows-1251.`,
  'encoding-unclear': ({ file, readings }, voice) => {
    const choices = readings.map(({ encoding, example }) => `${encoding} ("${example}")`);
    const cause =
      choices.length > 0
        ? `is not UTF-8, and has too few words to tell ${choices.join(' from ')}`
        : 'is not text in UTF-8 or an encoding that can be recognised';
    return `${file} ${cause}. Save it as UTF-8, or ${setEncoding(voice)}.`;
  },
  'not-a-table': ({ file }) => `${file} is not a table. Use CSV, TSV or an .xlsx workbook.`,
  'workbook-old': ({ file }) =>
    `${file} is an old or password-protected Excel file. Save it as .xlsx or CSV.`,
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
  'encoding-guessed': ({ file, encoding, example }, voice) =>
    `${file} is not UTF-8 and was read as ${encoding}. If "${example}" looks wrong, save it as UTF-8 or ${setEncoding(voice)}.`,
  'sheet-guessed': ({ file, sheet }) =>
    `${file} has several sheets. The longest, ${quoted(sheet)}, was read.`,
  'totals-row': ({ file, row }) => `${file}, row ${row}: this row of totals was left out.`,
};

export const FILE_STAGES: Phrasebook<FileStage> = {
  'reading-file': ({ file }) => `Reading ${file}`,
};
