import type { Town } from '../../../engine/addresses/types';
import type { PlaceInput } from '../../../engine/city/types';
import { checkLimit, cleanText, parseNumber, type Row, wordKey } from '../../input';
import { saysClosed } from '../cells/closed';
import { passedOverName } from '../columns/place-name';
import { fingerprint } from '../ids';
import type { Extent } from '../positions/extent';
import { categoryReader, showsPrivateHome } from './categories';
import type { TableReader } from '../table-reader';
import type { Meaning } from '../types';
import { RowLocator } from '../positions/row-locator';

/** Below this confidence, a place more likely does not exist than does. */
export const LEAST_CONFIDENCE = 0.5;

export interface PlaceRow extends PlaceInput {
  row: number;
  /** The value of the count column, or of the rent column in a shortlist. */
  amount?: number;
  closed?: true;
  /** Its publisher thinks that it more likely does not exist. */
  doubtful?: true;
  /** The id that it had when fewer of its columns were understood. Scenarios may name it. */
  formerId?: string;
  /** What it was named by then, where that column is now passed over. */
  formerName?: string;
}

/**
 * Makes ids from what a place is and where, so that sorting the file or adding rows changes none.
 * Equal rows get a number each: they may be two customers at one address.
 */
function idMaker(): (label: string, at: PlaceInput['at']) => string {
  const copies = new Map<string, number>();
  return (label, at) => {
    const where = Object.values(at).map((part) =>
      typeof part === 'number' ? part.toFixed(6) : part,
    );
    const id = `p-${fingerprint([wordKey(label), ...where])}`;
    const copy = (copies.get(id) ?? 0) + 1;
    copies.set(id, copy);
    return copy === 1 ? id : `${id}-${copy}`;
  };
}

/**
 * The first release read only the columns that have a usual name, and made ids from those. Stored
 * scenarios tag places by these ids, which only the file can give again.
 */
function addFormerIds({ guess }: TableReader, places: PlaceRow[]): void {
  const listed = guess.columns.filter((column) => !guess.inferred.has(column));
  const wasRead = (meaning: Meaning): boolean =>
    listed.some(({ index }) => guess.meanings[index] === meaning);
  const isNew = (meaning: Meaning): boolean => guess.has(meaning) && !wasRead(meaning);
  const hasChanged = (['id', 'name', 'brand', 'category'] as const).some(isNew);
  if (wasRead('id') || !(hasChanged || passedOverName(guess))) return;
  const [name, brand, category] = [!isNew('name'), wasRead('brand'), wasRead('category')];
  const nextId = idMaker();
  for (const place of places) {
    const named = place.formerName ?? (name && place.name);
    const label = named || (brand && place.brand) || (category && place.category);
    place.formerId = nextId(label || '', place.at);
  }
}

/** A place has closed if any column says so: a table may have both a status and a date. */
function closureReader(reader: TableReader): (row: Row) => boolean {
  const { columns, meanings, given } = reader.guess;
  const telling = columns.filter(({ index }) => meanings[index] === 'closed');
  return (row) =>
    telling.some(({ index, words }) => {
      const cell = reader.cell(row, index);
      return cell !== '' && saysClosed(words, cell, given.has('closed'));
    });
}

const contentOf = (place: PlaceRow): string => JSON.stringify({ ...place, row: 0, formerId: '' });

/** Gives ids to places without one, and leaves out repeats. */
export function withIds<Found extends PlaceRow>(reader: TableReader, places: Found[]): Found[] {
  const byId = new Map<string, Found>();
  const nextId = idMaker();
  for (const place of places) {
    if (!place.id) {
      place.id = nextId(place.name || place.category, place.at);
      place.name ||= place.category || `Place ${byId.size + 1}`;
    }
    place.name ||= place.category || place.id;
    const first = byId.get(place.id);
    if (!first) byId.set(place.id, place);
    else if (contentOf(first) === contentOf(place))
      reader.skip(place.row, { code: 'repeated-row' }, { label: place.id });
    else reader.reject(place.row, { code: 'id-taken', id: place.id, earlierRow: first.row });
  }
  return [...byId.values()];
}

/**
 * The rows of a table, with their coordinates checked against the roads. A row without any is placed
 * by its address in `town`. `onRow` sees the cells of each row that has a position.
 */
export async function readRows(
  reader: TableReader,
  extent: Extent,
  town?: Town,
  onRow?: (row: Row) => void,
): Promise<PlaceRow[]> {
  const locator = await RowLocator.of(reader, extent, town);
  const categoryIn = categoryReader(reader);
  const formerNames = passedOverName(reader.guess);
  const hasClosed = closureReader(reader);
  const places: PlaceRow[] = [];
  await reader.each((row) => {
    const id = reader.id(row, 'id');
    const brand = reader.text(row, 'brand');
    const named = reader.text(row, 'name') || brand;
    const category = categoryIn(row);
    if (showsPrivateHome([category])) return reader.skip(row.number, { code: 'private-home' });
    const found = locator.read(row, named || id);
    if (!found || locator.dropsAsFar(row, found.at)) return;
    const { address, ...where } = found;
    const chance = parseNumber(reader.cell(row, 'confidence').replace(',', '.'));
    places.push({
      id,
      name: named || address,
      category,
      ...(brand && { brand }),
      ...(formerNames && { formerName: cleanText(reader.cell(row, formerNames.index)) }),
      ...where,
      row: row.number,
      amount: reader.amount(row, reader.role === 'places' ? 'count' : 'rent'),
      ...(hasClosed(row) && { closed: true }),
      ...(chance < LEAST_CONFIDENCE && { doubtful: true }),
    });
    onRow?.(row);
    checkLimit(reader.table.name, places.length, 'places');
  });
  const onEarth = locator.finish(places);
  addFormerIds(reader, onEarth);
  return onEarth;
}

/** The places of a table, each with an id of its own. */
export const readPlaces = async (
  reader: TableReader,
  extent: Extent,
  town?: Town,
): Promise<PlaceRow[]> => withIds(reader, await readRows(reader, extent, town));
