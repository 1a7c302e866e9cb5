import { DEFAULT_JOIN_DISTANCE } from '../../engine/city/build';
import type { City, ColumnKind, Residents } from '../../engine/city/types';
import type { Length } from '../../engine/messages';
import { residentsOf } from '../../engine/residents/estimate';
import { MOST_POINTS, Settler } from '../../engine/residents/settle';
import { spreadColumns } from '../../engine/residents/spread-columns';
import { openRaster } from '../formats/layers';
import { type OpenedFile, openInput } from '../formats/open';
import type { InputFile } from '../input';
import { GRID_CREDIT } from '../layers/credits';
import { wrongGeometry } from '../layers/messages';
import { tableIn, type TableOptions } from '../tables/open';
import { TableReader } from '../tables/table-reader';
import { countBandsOf } from './bands';
import { capacityOf } from './capacity';
import { type Joined, joinFiles } from './join';
import { layoutOf } from './layout';
import { ResidentsError } from './messages';
import { residentsFromRaster } from './raster';
import { residentsFromTable, type PeopleRead } from './table';

export interface ResidentsReport {
  /** The people on the town's streets. An estimate's total is only a basis for scores. */
  people: number;
  estimated: boolean;
  /** Present where they are from the world's grid. */
  modelled?: boolean;
  /** The file's other people. In a raster, only the window over the town is counted. */
  leftOut: number;
  points: number;
  /** The file's other columns that the city keeps, if there are any. */
  columns?: { name: string; kind: ColumnKind }[];
}

export interface ResidentsFile {
  name: string;
  /** A raster has none. */
  reader?: TableReader;
  /** Whether the user said what its numbers are, so that any total is believed. */
  isBelieved: boolean;
  /** Hands the file's people to the settler, which puts them on the streets. */
  read(city: City, settler: Settler): Promise<PeopleRead>;
}

export type GivenFile = TableOptions & { file: InputFile };

/** A table, or a raster that is ready to be read. */
type OpenedResidents = { name: string } & (
  { reader: TableReader } | { reader?: undefined; read: ResidentsFile['read'] }
);

async function readerIn(source: OpenedFile, options: TableOptions): Promise<TableReader> {
  const table = await tableIn(source, { ...options, role: 'residents' });
  const has = table.features?.shape;
  if (has === 'lines') throw wrongGeometry(table.name, has, ['polygons', 'points']);
  return new TableReader(table, 'residents', options);
}

const columnsIn = ({ columns = [] }: Residents): Pick<ResidentsReport, 'columns'> =>
  columns.length > 0 ? { columns: columns.map(({ name, kind }) => ({ name, kind })) } : {};

/** The report on a city that was given no file of residents this time. */
export function reportOn(city: City): ResidentsReport {
  const residents = residentsOf(city);
  const { people, estimated, modelled, total } = residents;
  const kind = { estimated, ...(modelled && { modelled }) };
  return {
    people: Math.round(total),
    ...kind,
    leftOut: 0,
    points: people.length,
    ...columnsIn(residents),
  };
}

export async function openAlone(given: GivenFile): Promise<OpenedResidents> {
  const { file, ...options } = given;
  const { name } = file;
  const source = await openInput(file, ['rows', 'raster'], options);
  if (!source.format?.raster) return { name, reader: await readerIn(source, options) };
  const raster = await openRaster(source);
  const grid = { name, raster, counted: countBandsOf(name, raster.bands, options) };
  const read: ResidentsFile['read'] = async (city, settler) => {
    const found = await residentsFromRaster(grid, options, city, settler);
    return { ...found, notices: [...source.notices, ...found.notices] };
  };
  return { name, read };
}

/** Joins a table of counts and a file of areas, in either order. */
async function openJoined(first: GivenFile, second: GivenFile): Promise<Joined> {
  const [one, other] = [await openAlone(first), await openAlone(second)];
  if (one.reader && other.reader) return joinFiles(one.reader, other.reader);
  const [raster, rest] = one.reader ? [other, one] : [one, other];
  throw new ResidentsError({ code: 'raster-joined', file: raster.name, other: rest.name });
}

/** Refuses files that cannot give residents, before any work on the roads. */
export async function openResidents(first: GivenFile, second?: GivenFile): Promise<ResidentsFile> {
  const isBelieved = (first.counts ?? second?.counts) !== undefined;
  const joined = second && (await openJoined(first, second));
  const opened = joined
    ? { name: joined.reader.table.name, reader: joined.reader }
    : await openAlone(first);
  if (!opened.reader) return { ...opened, isBelieved };
  const { name, reader } = opened;
  const layout = layoutOf(reader);
  layout.notices.unshift(...(joined?.notices ?? []));
  const read: ResidentsFile['read'] = (city, settler) =>
    residentsFromTable(reader, layout, city, settler);
  return { name, isBelieved, reader, read };
}

export async function addResidents(
  city: City,
  { name: file, isBelieved, read: readFile }: ResidentsFile,
  joinLimit = DEFAULT_JOIN_DISTANCE,
): Promise<{ city: City; report: ResidentsReport; notices: PeopleRead['notices'] }> {
  const { network } = city;
  const settler = new Settler(city, joinLimit);
  const { read, notices, kept } = await readFile(city, settler);
  const { residents, people: placed, beyondMap, centres, isGathered, shares } = settler.finish();
  if (kept?.peopleColumn) residents.peopleColumn = kept.peopleColumn;
  if (kept?.columns.length)
    residents.columns = spreadColumns(kept.columns, kept.people, shares, residents.people.length);
  const limit: Length = { value: joinLimit, unit: network.geographic ? 'metres' : 'file' };
  const people = Math.round(placed);
  const leftOut = Math.max(0, Math.round(read) - people);
  if (placed === 0)
    throw new ResidentsError({ code: 'nobody-in-town', file, people: leftOut, limit });
  const { grid, isServed } = settler.ground;
  const squareKilometres = (isServed.reduce((a, b) => a + b, 0) * grid.side ** 2) / 1e6;
  if (network.geographic && !isBelieved && people > capacityOf(squareKilometres))
    throw new ResidentsError({ code: 'town-too-crowded', file, people, squareKilometres });

  const near = Math.min(leftOut, Math.round(beyondMap));
  if (near > 0) notices.push({ code: 'residents-beyond-map', file, people: near });
  if (leftOut > near)
    notices.push({ code: 'residents-outside', file, people: leftOut - near, limit });
  if (centres > 0) notices.push({ code: 'centres-spread', file, count: centres });
  if (isGathered) notices.push({ code: 'residents-gathered', file, most: MOST_POINTS });
  if (city.residents && !city.residents.estimated)
    notices.push({ code: 'residents-replaced', file });
  const report = {
    people,
    estimated: false,
    leftOut,
    points: residents.people.length,
    ...columnsIn(residents),
  };
  const meta = { ...city.meta, credits: city.meta.credits.filter((each) => each !== GRID_CREDIT) };
  return { city: { ...city, meta, residents }, report, notices };
}
