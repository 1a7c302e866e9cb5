import type { Point } from '../../engine/network/types';
import type { LikelySystem } from '../../importers/projection/messages';
import type { Needed, TableFault, TableNotice } from '../../importers/tables/messages';
import type { Meaning } from '../../importers/tables/types';
import { formatCount, plural } from '../grammar';
import { lookUp, type Phrasebook } from '../phrasebook';
import { cite, flagHint, ifPlaces, listExcerpt, ofItsPlaces, quoted } from './grammar';
import { describeSkipped, ROW_FAULTS } from './rows';

export const MEANING_LABELS: Record<Meaning, string> = {
  id: 'Id',
  name: 'Name of the place',
  category: 'Category',
  brand: 'Brand',
  lat: 'Latitude',
  lon: 'Longitude',
  x: 'x',
  y: 'y',
  point: 'Position in one cell',
  address: 'Address or street',
  'house-number': 'House number',
  town: 'Town',
  node: 'Road node',
  edge: 'Road edge',
  offset: 'Offset along the edge',
  count: 'Count',
  sum: 'Another count',
  mean: 'Share or mean',
  code: 'Code of the area',
  owner: 'Owner',
  format: 'Format of the store',
  size: 'Size',
  'size-unit': 'Unit of the size',
  sales: 'Sales',
  months: 'Months of sales',
  closed: 'Closed, or its date',
  confidence: 'Confidence, from 0 to 1',
  user: 'Customer',
  place: 'Place visited',
  time: 'Time or timestamp',
  date: 'Date',
  hour: 'Hour of the day',
  weekend: 'Weekend or weekday',
  'utc-offset': 'Offset from UTC',
  'time-zone': 'Time zone',
  number: 'A number',
  ordered: 'Ordered values',
  words: 'Unordered words',
  rent: 'Rent',
  use: 'Land use',
  ignore: 'Not used',
};

const MOST_COLUMNS = 20;
const IN_ONE_CELL = 'an address, or one cell with "lat, lon" or WKT';

const NEEDED: Record<Needed, string> = {
  customer: 'the customer, such as "user"',
  place: 'the place, such as "place"; if every visit is to one shop, say which shop',
  count: 'the number of people, such as "population"; say which column is the count',
  polygons: 'a polygon in WKT, as areas and zones need where they are not in a GIS format',
  coordinates: `a position: lat and lon, x and y, ${IN_ONE_CELL}`,
  'coordinates-or-roads': `a position: lat and lon, x and y, node, edge and offset, ${IN_ONE_CELL}`,
};

function listColumns(columns: string[]): string {
  const names = columns.slice(0, MOST_COLUMNS).map(quoted).join(', ');
  return `Its columns are ${names}${columns.length > MOST_COLUMNS ? ' and more' : ''}.`;
}

const describeSystem = ({ code, name, alike }: LikelySystem): string =>
  `${code} (${name}${alike.length > 0 ? `; the same here as ${alike.join(', ')}` : ''})`;

/** What each meaning is needed for, to follow "as". */
const USED_AS: Partial<Record<Meaning, string>> = {
  lat: 'the latitude',
  lon: 'the longitude',
  closed: 'the sign of a closed place',
  use: 'the land use',
};
const usedAs = (meaning: Meaning): string => USED_AS[meaning] ?? `the ${meaning}`;

export const TABLE_FAULTS: Phrasebook<TableFault> = {
  'misses-town': ({ file, example, town, geographic }) => {
    const at = ({ x, y }: Point): string =>
      geographic ? `${y.toFixed(2)}, ${x.toFixed(2)}` : `${x.toFixed(0)}, ${y.toFixed(0)}`;
    return `${file} misses the town: it lies around ${at(example)}, and the roads around ${at(town)}. Check that it is the right file, and its coordinate system.`;
  },
  'lines-as-places': ({ file }) =>
    `${file} holds lines, where places are points or polygons. It may be a file of roads.`,
  'no-rows': ({ file, kind }) => `${file} has no ${kind}s of data.`,
  'bad-row': ({ file, kind, row, cause }, formatter) =>
    `${file}, ${kind} ${row}: ${lookUp(ROW_FAULTS, cause, formatter)}. Correct it, or choose to skip bad rows.`,
  'nothing-usable': ({ file, skipped }, formatter) =>
    `${file} has nothing that can be used. ${skipped.map((each) => describeSkipped(each, formatter)).join(' ')}`,
  'column-needed': ({ file, needed, columns }) =>
    `${file} has no column for ${NEEDED[needed]}. ${listColumns(columns)}`,
  'column-unknown': ({ file, column, columns }) =>
    `${file} has no column ${quoted(column)}. ${listColumns(columns)}`,
  'meaning-unknown': ({ file, role, meaning, allowed }) =>
    `${file}: a column of ${role} cannot mean ${quoted(meaning)}. It can mean ${allowed.join(', ')}.`,
  'meaning-twice': ({ file, columns, meaning }) =>
    `${file}: the columns ${columns.map(quoted).join(' and ')} cannot both mean ${meaning}.`,
  'projected-on-degrees': ({ file, example: { x, y }, likely }, formatter) => {
    const offer =
      likely.length > 0
        ? `These put it on the town's roads, the likeliest first: ${likely.map(describeSystem).join('; ')}.`
        : 'No known system puts it in this town.';
    return `${file} has projected coordinates, such as ${x}, ${y}, but the roads are in degrees of longitude and latitude. Give its EPSG code${flagHint(`--crs ${likely[0]?.code ?? 'CODE'}`, formatter)}. ${offer}`;
  },
  'degrees-on-projected': ({ file, example: { x, y } }) =>
    `${file} has degrees of longitude and latitude, such as ${x}, ${y}, but the roads are in projected coordinates such as metres. Give both in the same system.`,
  'time-zone-unknown': ({ file, timeZone }) =>
    `${file}: ${quoted(timeZone)} is not a time zone. Use a name such as Europe/Madrid.`,
  'time-zone-needed': ({ file }) =>
    `${file}: its times are in UTC, and the map of time zones could not be fetched. Give the time zone, or try again when you are online.`,
  'date-against-order': ({ file, date, order }) =>
    `${file}: the date ${cite(date)} cannot be ${order}.`,
  'date-orders-mixed': ({ file, dayFirst, monthFirst }) =>
    `${file} mixes dates with the day first, such as ${cite(dayFirst)}, and with the month first, such as ${cite(monthFirst)}. Write them all one way.`,
  'too-many-words': ({ file, column, count }) =>
    `${file}: the column ${quoted(column)} has ${count} different values, too many to use as words. Read it as a number, or ignore it.`,
  'order-incomplete': ({ file, column, values }) =>
    `${file}: the column ${quoted(column)} has values that its order leaves out: ${listExcerpt(values, quoted)}.`,
  'no-house-numbers': ({ file }) =>
    `${file} has addresses and no coordinates, but the city has no house numbers. Build the city from an OpenStreetMap file that has them, or add columns for lat and lon.`,
};

export const TABLE_NOTICES: Phrasebook<TableNotice> = {
  'axes-swapped': ({ file }) =>
    `${file}: x and y were read as northing and easting, since only that puts it in the town.`,
  'column-guessed': ({ file, column, meaning }) =>
    `${file}: the column ${quoted(column)} was taken as ${usedAs(meaning)}, by its values alone. Check that it is.`,
  'columns-passed-over': ({ file, columns, meaning, used }, formatter) => {
    const names = listExcerpt(columns, quoted);
    const [them, was] = columns.total > 1 ? ['one of them', 'were'] : ['it', 'was'];
    const instead = used
      ? `${quoted(used)} is ${usedAs(meaning)}`
      : meaning === 'count'
        ? 'Without a count, every place counts the same'
        : `No column was found for ${usedAs(meaning)}`;
    return `${file}: ${names} ${was} passed over. ${instead}. If ${them} should be ${usedAs(meaning)}, say so${flagHint(`--column ${quoted(`${columns.first[0]}=${meaning}`)}`, formatter)}.`;
  },
  'thousands-assumed': ({ file, column, text, value }) =>
    `${file}: ${quoted(text)} was read as ${value}, since the other numbers in column ${quoted(column)} are whole. If that is wrong, give the decimal mark.`,
  'times-missing': ({ file, column, count, of }) =>
    `${file}: the column ${quoted(column)} is empty in ${count === of ? 'every row' : `${formatCount(count)} of ${formatCount(of)} rows`}. Those check-ins count, without a time.`,
  'shop-overrules': ({ file, column }) =>
    `${file}: every visit was put at the shop that you named, and the column ${quoted(column)} was passed over.`,
  'rows-skipped': ({ file, skipped }, formatter) =>
    `${file}: ${describeSkipped(skipped, formatter)}`,
  'coordinates-swapped': ({ file, some }) => {
    const where = some ? ` in ${formatCount(some.count)} of ${formatCount(some.of)} positions` : '';
    return `${file}: latitude and longitude were swapped${where}, judging by where the roads are. They have been corrected.`;
  },
  'venues-move': ({ file }) =>
    `${file}: the coordinates change between visits to one place, so they may be the customers' own and were not used.`,
  'time-zone': ({ file, timeZone }) =>
    `${file}: its times are in UTC, and were turned into the local time of ${timeZone}. If the town is in another time zone, give that one.`,
  'date-order': ({ file, example }) =>
    `${file}: dates such as ${cite(example)} could have the day or the month first, so weekends are not told from weekdays. Give the date order to use them.`,
  'times-unreadable': ({ file, count, example }) =>
    `${file}: ${formatCount(count)} of the times could not be read, such as ${cite(example)}. Those check-ins count, without a time.`,
  'values-skipped': ({ file, column, rows }) =>
    `${file}: values in column ${quoted(column)} that are not clearly numbers count as missing: ${listExcerpt(rows, (row) => `row ${row}`)}.`,
  'order-guessed': ({ file, column, values }) =>
    `${file}: the column ${quoted(column)} has no known order, so its values run alphabetically: ${listExcerpt(values)}.`,
  'columns-unused': ({ file, columns }) =>
    `${file}: columns that name, reach or locate a person, or have too many different words, were not used: ${listExcerpt(columns, quoted)}.`,
  'columns-not-kept': ({ file, columns }) =>
    `${file}: ${listExcerpt(columns, quoted)} ${columns.total > 1 ? 'were' : 'was'} not used, and no figure takes account of ${columns.total > 1 ? 'them' : 'it'}.`,
  'profiles-unnamed': ({ file, example }) =>
    `${file} has no row of column names, so traits will have names such as ${quoted(example)}. Add one, with names such as "age".`,
  'categories-renamed': ({ file, categories }) =>
    `${file}: categories were given the names that other maps have: ${listExcerpt(categories, ([from, to]) => `${quoted(from)} is ${to}`)}.`,
  'trade-names-unavailable': ({ file }) =>
    `${file}: its categories were kept as they are written, since the list of trades could not be fetched. Build the city again when you are online, so that "Escuela" counts as a school.`,
  'ids-renamed': ({ file, ids, prefix }) =>
    `${file}: other places already have the ids ${listExcerpt(ids, quoted)}, so these now begin with ${quoted(prefix)}.`,
  'ids-differ-in-case': ({ file, ids }) =>
    `${file}: ids that differ only in letter case, such as ${ids.map(quoted).join(' and ')}, count as different customers.`,
  untagged: ({ file, count }) =>
    `${file}: places without a count were added but not tagged (${count}).`,
  'homes-left-out': ({ file, count }) =>
    `${file}: private homes were not put on the map (${formatCount(count)}).`,
  'homes-pooled': ({ file, rows, pools, least }, formatter) =>
    `${file} was read as a list of people. Its ${plural(rows, 'row')} became ${plural(pools, 'pool')} in the scenario, each of at least ${least} homes. No name or address is kept, and the city holds nothing of them. ${ifPlaces(formatter)}`,
  'venues-unknown': ({ file, venues }) =>
    `${file}: ${ofItsPlaces(venues.total)} not in the city, by id or by name: ${listExcerpt(venues, ({ id, row }) => `${quoted(id)} (row ${row})`)}.`,
};
