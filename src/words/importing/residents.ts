import type { ColumnKind } from '../../engine/city/types';
import type { Excerpt } from '../../importers/input/excerpt';
import { cleanText } from '../../importers/input/values';
import type {
  CodePair,
  CodeSample,
  ResidentsFault,
  ResidentsNotice,
  RowChoice,
} from '../../importers/residents/messages';
import type { CountUnit } from '../../importers/tables/types';
import { formatCount, plural } from '../grammar';
import type { Formatter, Phrasebook } from '../phrasebook';
import { flagHint, listExcerpt, quoted } from './grammar';

export const COUNT_UNIT_LABELS: Record<CountUnit, string> = {
  people: 'Numbers of people',
  hundreds: 'Hundreds of people',
  thousands: 'Thousands of people',
  'ten-thousands': 'Tens of thousands of people',
  millions: 'Millions of people',
  'per-km2': 'People per km²',
  'per-hectare': 'People per hectare',
  'per-square-mile': 'People per square mile',
  'per-acre': 'People per acre',
};

const people = (count: number): string => plural(Math.round(count), 'person', 'people');
const area = (squareKilometres: number): string => `${Number(squareKilometres.toPrecision(2))} km²`;

const sayWhatTheyAre = (formatter: Formatter): string =>
  `say what its numbers are${flagHint('--counts per-km2, per-hectare, per-square-mile or people', formatter)}`;

function chooseRows(choice: RowChoice | undefined, formatter: Formatter): string {
  const addUp = `add them all up${flagHint('--add-up', formatter)}`;
  if (!choice) return `Remove the rows that count the same people, or ${addUp} if none do.`;
  const { column, values } = choice;
  const flag = flagHint(`--rows ${quoted(`${column}=${values.first[0]}`)}`, formatter);
  return `Column ${quoted(column)} has ${listExcerpt(values, quoted)}. Choose which rows to read${flag}, or ${addUp}.`;
}

const sayWhichColumns = (formatter: Formatter): string =>
  formatter.hasFlags
    ? 'To say which columns hold the codes, put --column NAME=code after each file.'
    : 'To say which columns hold the codes, mark one in each file as “Code of the area”.';

export const namePair = ({ ofTable, ofAreas }: CodePair): string =>
  `${quoted(ofTable)} with ${quoted(ofAreas)}`;

const showCode = (file: string, sample?: CodeSample): string =>
  sample
    ? `${file} has ${quoted(sample.text)} in ${quoted(sample.column)}.`
    : `${file} has no column that looks like a code.`;

const listCodes = (codes: Excerpt<string>): string =>
  listExcerpt(codes, (code) => (code ? quoted(code) : 'an empty code'));

/** What the city keeps of the file's other columns. */
export function describeKept(columns: { name: string; kind: ColumnKind }[]): string {
  const named = (wanted: ColumnKind): string =>
    columns.flatMap(({ name, kind }) => (kind === wanted ? cleanText(name) : [])).join(', ');
  return [
    named('count') && `These columns are kept as counts, which are added up: ${named('count')}.`,
    named('mean') &&
      `These columns are kept as shares or means, which are weighted by people: ${named('mean')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const RESIDENTS_MESSAGES: Phrasebook<ResidentsFault | ResidentsNotice> = {
  'raster-on-plane': ({ file }) =>
    `${file} misses the town, whose roads are on a plane and not on the globe. Give both in the same system.`,
  'nobody-in-town': ({ file, people: count, limit }, formatter) =>
    count > 0
      ? `${file} misses the town: none of its ${people(count)} is within ${formatter.exact(limit)} of a street. Check that it is the right file.`
      : `${file} has nobody in the town: its counts there are all 0 or missing.`,
  'density-without-area': ({ file }) =>
    `${file} gives a density, but no areas of a known size to multiply it by. Give the areas as polygons, or a column that counts people.`,
  'count-unclear': ({ file, column, text }, formatter) =>
    `${file}: ${quoted(text)} in column ${quoted(column)} depends on the decimal mark. Which number is it?${formatter.hasFlags ? ' Give --decimal-mark comma or point.' : ''}`,
  'thousands-lost': ({ file, row, value }, formatter) =>
    `${file}: row ${row} has ${value} people among far larger whole numbers. A spreadsheet may have read ${formatCount(value * 1000)} with its thousands mark as a decimal. Export the table again, or say that the numbers are right${flagHint('--counts people', formatter)}.`,
  'unit-unclear': ({ file, label }, formatter) =>
    `${label === file ? `The name of ${file}` : `${file}: ${quoted(label)}`} suggests a density, but not per which area. Please ${sayWhatTheyAre(formatter)}.`,
  'parts-unclear': ({ file, of, labels }, formatter) =>
    of === 'bands'
      ? `${file} has ${labels.total} bands, and does not say which count everybody: ${listExcerpt(labels, quoted)}. Choose one${flagHint('--column 1=count', formatter)}, or add them all up${flagHint('--add-up', formatter)}.`
      : `${file} counts people only in groups that do not add up to everybody: ${listExcerpt(labels, quoted)}. Mark each column that is to be added as a count${flagHint('--column NAME=count', formatter)}.`,
  'rows-repeated': ({ file, rows, choice }, formatter) =>
    `${file} has the same area more than once, as in rows ${rows.join(' and ')}, so its people could be counted twice. ${chooseRows(choice, formatter)}`,
  'areas-overlap': ({ file, rows, choice }, formatter) =>
    `${file} has areas that overlap, as in rows ${rows.join(' and ')}, so their people could be counted twice. ${chooseRows(choice, formatter)}`,
  'rows-unknown': ({ file, value, choice: { column, values } }) =>
    `${file} has no row with ${quoted(value)} in column ${quoted(column)}, which has ${listExcerpt(values, quoted)}.`,
  'too-crowded': ({ file, row, people: count, squareKilometres }, formatter) =>
    `${file}: ${row === undefined ? 'a cell' : `row ${row}`} has ${people(count)} on ${area(squareKilometres)}, which is more than any ground holds. If that value marks missing data, empty it. Otherwise, ${sayWhatTheyAre(formatter)}.`,
  'town-too-crowded': ({ file, people: count, squareKilometres }, formatter) =>
    `${file} puts ${people(count)} on the town's ${area(squareKilometres)}, which is more than any ground holds. It may give a density, or count something else. Check the file, or ${sayWhatTheyAre(formatter)}.`,
  'residents-outside': ({ file, people: count, limit }, formatter) =>
    `${file}: ${people(count)} left out, who have no position within ${formatter.exact(limit)} of the town's streets by land.`,
  'residents-beyond-map': ({ file, people: count }) =>
    `${file}: ${people(count)} left out, who live near the map's streets but not along them. If the town goes on there, a larger map would count them.`,
  'centres-spread': ({ file, count }) =>
    `${file}: ${plural(count, 'point')} seem${count === 1 ? 's' : ''} to stand for whole areas, so their people were spread over the streets around them.`,
  'counts-withheld': ({ file, count, text }) =>
    `${file}: the count is suppressed in ${plural(count, 'row')} of the town, with a mark such as ${quoted(text)}. Those people are missing from the total.`,
  'parts-added': ({ file, of, labels }) =>
    labels.total > 1
      ? `${file}: the ${of} ${listExcerpt(labels, quoted)} were added up.`
      : `${file}: only the band ${listExcerpt(labels, quoted)} was read.`,
  'rows-chosen': ({ file, column, values }) =>
    `${file} has several rows for the same people or place. So that each person counts once, it was read where ${quoted(column)} is ${listExcerpt(values, quoted)}.`,
  'unit-converted': ({ file, unit }) =>
    `${file} was read as ${COUNT_UNIT_LABELS[unit].toLowerCase()}.`,
  'residents-gathered': ({ file, most }) =>
    `${file} has over ${formatCount(most)} points in the town, so neighbours were put together. The total is the same.`,
  'cells-without-data': ({ file, count, of, value }) =>
    `${file}: ${formatCount(count)} of the ${formatCount(of)} cells over the town have no data${value === null ? '' : ` (${value})`}, and add nobody.`,
  'cells-negative': ({ file, count }) =>
    `${file}: ${plural(count, 'cell')} with a negative value ${count === 1 ? 'was' : 'were'} left out.`,
  'residents-replaced': ({ file }) => `The residents of ${file} replace the city's earlier ones.`,
  'columns-over-limit': ({ file, columns, most }, formatter) =>
    `${file}: the city can keep ${plural(most, 'column')} of it, so these were left out: ${listExcerpt(columns, quoted)}. To make room, mark others as not used${flagHint('--column NAME=ignore', formatter)}.`,
  'values-missing': ({ file, columns }) =>
    `${file} has missing or suppressed values in the town: ${listExcerpt(columns, ({ name, rows }) => `${quoted(name)} in ${plural(rows, 'row')}`)}. They add nothing to a count, and play no part in a mean.`,
  'areas-needed': ({ file }, formatter) =>
    `${file} has no column for a position, such as lat and lon or a polygon. If its rows have the codes of areas, add the file of those areas too${flagHint('a second --residents', formatter)}.`,
  'neither-has-areas': ({ file, other }) =>
    `Neither ${other} nor ${file} says where its rows are. Two files of residents must be a table of counts and a file of areas.`,
  'both-have-areas': ({ file, other }) =>
    `${other} and ${file} both hold residents with positions. Keep one, or put all the rows in one file. Only a table without outlines joins a file of areas.`,
  'raster-joined': ({ file, other }) =>
    `${file} is a raster, which has no codes by which to join ${other}. Keep one of the two.`,
  'codes-unclear': ({ file, areas, pairs }, formatter) =>
    `It is not clear by which columns ${file} joins ${areas}. These have values in common, which may be chance: ${pairs.map(namePair).join(', ')}. ${sayWhichColumns(formatter)}`,
  'codes-unmatched': ({ file, areas, ofAreas, ofTable, isRounded }, formatter) =>
    isRounded
      ? `The codes of ${file} do not match those of ${areas}, because a spreadsheet has rounded them to numbers such as 3.6E+10. Export the table again with its codes as text.`
      : `No column of ${file} has the same codes as a column of ${areas}. ${showCode(file, ofTable)} ${showCode(areas, ofAreas)} Check that both are of the same areas and year. ${sayWhichColumns(formatter)}`,
  'code-repeated': ({ file, column, text }, formatter) =>
    `${file} has the code ${quoted(text)} in column ${quoted(column)} for different areas, so it is not clear which one a row means. ${sayWhichColumns(formatter)}`,
  'codes-joined': ({ file, areas, ofAreas, ofTable, count }) =>
    `${file} was joined to ${areas}: its column ${quoted(ofTable)} matches ${quoted(ofAreas)} in ${plural(count, 'area')}.`,
  'rows-without-area': ({ file, areas, codes }) =>
    `${file}: the rows with these codes have no area in ${areas}, and were left out: ${listCodes(codes)}.`,
  'areas-without-row': ({ file, areas, codes }) =>
    `${areas}: the areas with these codes have no row in ${file}, so they have none of its figures: ${listCodes(codes)}.`,
};
