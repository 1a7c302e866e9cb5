import { DEFAULT_JOIN_DISTANCE } from '../../engine/city/build';
import type { City } from '../../engine/city/types';
import type { Length } from '../../engine/messages';
import { residentsOf } from '../../engine/residents/estimate';
import { MOST_POINTS, Settler } from '../../engine/residents/settle';
import { openRaster } from '../formats/layers';
import { openInput } from '../formats/open';
import type { InputFile } from '../input';
import { wrongGeometry } from '../layers/messages';
import { tableIn, type TableOptions } from '../tables/open';
import { TableReader } from '../tables/table-reader';
import { requirePosition } from '../tables/positions/row-locator';
import { ResidentsError } from './messages';
import { residentsFromRaster } from './raster';
import { residentsFromTable, type PeopleCounts } from './table';

export interface ResidentsReport {
  /** The people on the town's streets. An estimate's total is only a basis for scores. */
  people: number;
  estimated: boolean;
  /** The file's other people. In a raster, only the window over the town is counted. */
  leftOut: number;
  points: number;
}

export interface ResidentsFile {
  name: string;
  /** A raster has none. */
  reader?: TableReader;
  /** Hands the file's people to the settler, which puts them on the streets. */
  read(city: City, settler: Settler): Promise<PeopleCounts>;
}

/** The report on a city that was given no file of residents this time. */
export function reportOn(city: City): ResidentsReport {
  const { people, estimated, total } = residentsOf(city);
  return { people: Math.round(total), estimated, leftOut: 0, points: people.length };
}

export function requireResidents(reader: TableReader): void {
  requirePosition(reader);
  if (reader.column('count') < 0) throw reader.lacks('count');
}

/** Refuses a file that cannot give residents, before any work on the roads. */
export async function openResidents(
  file: InputFile,
  options: TableOptions,
): Promise<ResidentsFile> {
  const { name } = file;
  const source = await openInput(file, ['rows', 'raster'], options);
  if (source.format?.raster) {
    const raster = await openRaster(source);
    return {
      name,
      read: (city, settler) => residentsFromRaster(source, raster, options, city, settler),
    };
  }
  const table = await tableIn(source, { ...options, role: 'residents' });
  const has = table.features?.shape;
  if (has === 'lines') throw wrongGeometry(name, has, ['polygons', 'points']);
  const reader = new TableReader(table, 'residents', options);
  requireResidents(reader);
  reader.warnOfUnusedColumns('count');
  return { name, reader, read: (city, settler) => residentsFromTable(reader, city, settler) };
}

export async function addResidents(
  city: City,
  { name: file, read: readFile }: ResidentsFile,
  joinLimit = DEFAULT_JOIN_DISTANCE,
): Promise<{ city: City; report: ResidentsReport; notices: PeopleCounts['notices'] }> {
  const settler = new Settler(city.network, joinLimit);
  const { read, placed, notices } = await readFile(city, settler);
  const limit: Length = { value: joinLimit, unit: city.network.geographic ? 'metres' : 'file' };
  const people = Math.round(placed);
  const leftOut = Math.round(read) - people;
  if (placed === 0)
    throw new ResidentsError({ code: 'nobody-in-town', file, people: leftOut, limit });
  if (leftOut > 0) notices.push({ code: 'residents-outside', file, people: leftOut, limit });
  if (settler.isGathered) notices.push({ code: 'residents-gathered', file, most: MOST_POINTS });
  if (city.residents && !city.residents.estimated)
    notices.push({ code: 'residents-replaced', file });
  const residents = settler.finish();
  const report = { people, estimated: false, leftOut, points: residents.people.length };
  return { city: { ...city, residents }, report, notices };
}
