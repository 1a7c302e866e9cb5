import type { Town } from '../../engine/addresses/types';
import type { PlaceInput } from '../../engine/city/types';
import type { Point } from '../../engine/network/types';
import { checkLimit, LIMITS, wordKey, type Row } from '../input';
import { addressIn, AddressReader } from './addresses';
import { isDegrees } from './coordinates';
import { fingerprint, readId } from './ids';
import { TableError } from './messages';
import { orientPoints, type Extent } from './orientation';
import { pointReader } from './positions';
import { type Reading } from './reading';

export interface PlaceRow extends PlaceInput {
  row: number;
  /** The value of the count column, or of the rent column in a shortlist. */
  amount?: number;
}

function roadPosition(reading: Reading, row: Row): PlaceInput['at'] | null {
  const node = readId(reading, row, reading.column('node'));
  if (node) return { node };
  const edge = readId(reading, row, reading.column('edge'));
  const offset = reading.size(row, 'offset');
  return edge && offset !== undefined ? { edge, offset } : null;
}

/** From what the place is and where, so that sorting the file or adding rows changes no id. */
function stableId({ name, category, at }: PlaceInput): string {
  const where = Object.values(at).map((part) =>
    typeof part === 'number' ? part.toFixed(6) : part,
  );
  return `p-${fingerprint([wordKey(name || category), ...where])}`;
}

/** Gives ids to places without one, and leaves out repeats. */
function withIds(reading: Reading, places: PlaceRow[]): PlaceRow[] {
  const byId = new Map<string, PlaceRow>();
  const copies = new Map<string, number>();
  for (const place of places) {
    if (!place.id) {
      // Equal rows without ids are all kept: they may be two customers at one address.
      const id = stableId(place);
      const copy = (copies.get(id) ?? 0) + 1;
      copies.set(id, copy);
      place.id = copy === 1 ? id : `${id}-${copy}`;
      place.name ||= place.category || `Place ${byId.size + 1}`;
    }
    place.name ||= place.category || place.id;
    const first = byId.get(place.id);
    if (!first) byId.set(place.id, place);
    else if (JSON.stringify({ ...first, row: 0 }) === JSON.stringify({ ...place, row: 0 })) {
      reading.skip(place.row, { code: 'repeated-row' }, { label: place.id });
    } else {
      reading.reject(place.row, { code: 'id-taken', id: place.id, earlierRow: first.row });
    }
  }
  return [...byId.values()];
}

const hasPositions = (reading: Reading): boolean =>
  pointReader(reading, true) !== null ||
  reading.column('node') >= 0 ||
  Math.min(reading.column('edge'), reading.column('offset')) >= 0;

export function requirePosition(reading: Reading): void {
  if (!hasPositions(reading) && reading.column('address') < 0) {
    throw reading.lacks(reading.role === 'places' ? 'coordinates-or-roads' : 'coordinates');
  }
}

/**
 * The places of a table, with their coordinates checked against the roads.
 * A row without any is placed by its address in `town`.
 */
export async function readPlaces(
  reading: Reading,
  extent: Extent,
  town?: Town,
): Promise<PlaceRow[]> {
  const points = pointReader(reading, extent.geographic);
  requirePosition(reading);
  const addresses = town?.addresses ? new AddressReader(reading, town) : null;
  if (!addresses && !hasPositions(reading))
    throw new TableError({ code: 'no-house-numbers', file: reading.table.name });
  const places: PlaceRow[] = [];
  await reading.each((row) => {
    const id = readId(reading, row, reading.column('id'));
    const brand = reading.text(row, 'brand');
    const at = points?.read(row) ?? roadPosition(reading, row);
    const address = !at || reading.role === 'shortlist' ? addressIn(reading, row) : '';
    const name = reading.text(row, 'name') || brand || address;
    if (!at && !(addresses && address))
      return reading.skip(row.number, { code: 'no-position' }, { label: name || id });
    const amount = reading.size(row, reading.role === 'places' ? 'count' : 'rent');
    const category = reading.text(row, 'category');
    const where = at ? { at } : addresses!.read(row, address);
    if (!where) return;
    places.push({ id, name, category, ...(brand && { brand }), ...where, row: row.number, amount });
    checkLimit(reading.table.name, places.length, LIMITS.places, 'places');
  });
  addresses?.finish();

  const located = places.map(({ at }) => at).filter((at): at is Point => 'x' in at);
  reading.notices.push(
    ...orientPoints(reading.table.name, located, extent, points?.inDegrees ?? false),
  );
  const onEarth = places.filter(({ at, row }) => {
    if (!extent.geographic || !('x' in at) || isDegrees(at)) return true;
    reading.reject(row, { code: 'off-the-globe', at });
    return false;
  });
  return withIds(reading, onEarth);
}
