import { addPlaces, DEFAULT_JOIN_DISTANCE } from '../../engine/city/build';
import { withRetired } from '../../engine/city/retired';
import type { City, Place, PlaceInput } from '../../engine/city/types';
import type { Length } from '../../engine/messages';
import { straightDistance } from '../../engine/network/geometry';
import type { Network, Point } from '../../engine/network/types';
import { excerptOf, fileStem, LIMITS } from '../input';
import { extentOf } from '../tables/positions/extent';
import { isNear } from '../tables/positions/orientation';
import { LEAST_CONFIDENCE, readPlaces, type PlaceRow } from '../tables/places/places';
import { nameTrades } from '../tables/places/trade-names';
import type { StoreTable } from '../tables/stores/types';
import { type TableReader } from '../tables/table-reader';
import { unifyCategories } from '../tables/cells/spellings';
import { BuildError } from './messages';
import type { PlacesFile } from './types';

/** The city as it grows, and which of its places this build has put there. */
export interface CityDraft {
  city: City;
  written: Set<number>;
  /** The tables of stores that it has so far. */
  stores?: StoreTable[];
  maxJoinDistance?: number;
}

export const isWithin = (network: Network, a: Point, b: Point, metres: number): boolean =>
  straightDistance(network.geographic, a.x, a.y, b.x, b.y) <= (network.geographic ? metres : 0);

/** Adds places to the draft. Gives the index of each, or -1. */
export function addToDraft(
  draft: CityDraft,
  fileName: string,
  inputs: PlaceInput[],
): ReturnType<typeof addPlaces> {
  unifyCategories(inputs, draft.city.places);
  const added = addPlaces(draft.city, inputs, draft);
  if (added.city.places.length > LIMITS.places)
    throw new BuildError({ code: 'city-over-limit', file: fileName, mostPlaces: LIMITS.places });
  draft.city = added.city;
  for (const index of added.indices) if (index >= 0) draft.written.add(index);
  return added;
}

/**
 * Two files may both number their places from 1. Where an id is already that of another place, the
 * newcomer's gets its file's name in front, so that no place is replaced and no scenario changes.
 */
export function renameClashes<Input extends PlaceInput>(
  draft: CityDraft,
  reader: TableReader,
  inputs: Input[],
  isSame: (input: Input, place: Place, index: number) => boolean,
): void {
  const { places } = draft.city;
  const indexOf = new Map(places.map(({ id }, index) => [id, index]));
  const taken = (input: Input): boolean => {
    const index = indexOf.get(input.id);
    return index !== undefined && !isSame(input, places[index], index);
  };
  const clashes = inputs.filter(taken);
  if (clashes.length === 0) return;
  const ids = excerptOf(clashes.map(({ id }) => id));
  const prefix = `${fileStem(reader.table.name)}:`;
  for (const input of clashes) while (taken(input)) input.id = prefix + input.id;
  reader.notices.push({ code: 'ids-renamed', file: reader.table.name, ids, prefix });
}

/** Where each row joins the roads. The report gets those that do not, and the draft is not changed. */
export function locateRows<Found extends PlaceRow>(
  draft: CityDraft,
  reader: TableReader,
  rows: Found[],
): { placeOf: Map<Found, Place>; acrossWater: PlaceRow[] } {
  const { network } = draft.city;
  const located = addPlaces({ ...draft.city, places: [] }, rows, draft);
  const limit: Length = {
    value: draft.maxJoinDistance ?? DEFAULT_JOIN_DISTANCE,
    unit: network.geographic ? 'metres' : 'file',
  };
  const acrossWater: PlaceRow[] = [];
  for (const { input, fault: cause } of located.skipped) {
    const { row, name } = rows[input];
    const invalid = cause.code === 'not-in-roads' || cause.code === 'offset-outside-edge';
    if (invalid) reader.reject(row, { code: 'off-the-roads', cause });
    else if (cause.code === 'across-water') {
      reader.skip(row, { code: 'across-water' }, { label: name });
      acrossWater.push(rows[input]);
    } else reader.skip(row, { code: 'far-from-any-street', limit }, { label: name, cause });
  }
  const joined = rows.filter((_, input) => located.indices[input] >= 0);
  const placeOf = new Map(joined.map((row, index) => [row, located.city.places[index]]));
  return { placeOf, acrossWater };
}

/** Locates the rows that are open for business, and names their trades. `gone` were once places. */
export async function admitRows<Found extends PlaceRow>(
  draft: CityDraft,
  reader: TableReader,
  all: Found[],
  category = '',
): Promise<{ placeOf: Map<Found, Place>; gone: PlaceRow[] }> {
  const rows = all.filter((row) => !row.closed && !row.doubtful);
  const shut = all.filter((row) => row.closed || row.doubtful);
  const doubtful = { code: 'doubtful', least: LEAST_CONFIDENCE } as const;
  for (const { row, name, closed } of shut)
    reader.skip(row, closed ? { code: 'closed' } : doubtful, { label: name });
  for (const row of rows) row.category ||= category;
  const { placeOf, acrossWater } = locateRows(draft, reader, rows);
  // A list from the next town passes the check on distance, so it is refused here if no row joined.
  if (shut.length === 0) reader.requireSome();
  await nameTrades(reader, [...placeOf.keys()], draft.city.places);
  return { placeOf, gone: [...shut, ...acrossWater] };
}

/** Reads a file of places into the draft, and gives back those that joined the roads. */
export async function joinPlaces(
  draft: CityDraft,
  reader: TableReader,
  { category, tag }: Pick<PlacesFile, 'category' | 'tag'>,
): Promise<PlaceRow[]> {
  const { network } = draft.city;
  reader.warnOfUnusedColumns(tag && 'count');
  const extent = extentOf(draft.city);
  const all = await readPlaces(reader, extent, draft.city);
  const { placeOf, gone } = await admitRows(draft, reader, all, category);
  const joined = [...placeOf.keys()];
  // A corrected file may move a place or rename it. If it does both, that is another place.
  renameClashes(draft, reader, joined, (row, place, index) => {
    const unmoved = isWithin(network, placeOf.get(row)!, place, 1);
    return unmoved || (row.name === place.name && !draft.written.has(index));
  });
  addToDraft(draft, reader.table.name, joined);
  const wasInTown = ({ at }: PlaceRow): boolean =>
    !network.geographic || !('x' in at) || isNear(extent, at);
  draft.city = withRetired(draft.city, [
    ...gone
      .filter(wasInTown)
      .flatMap(({ id, formerId = id, name }) => [id, formerId].map((each) => ({ id: each, name }))),
    ...joined.flatMap(({ id, formerId }) => (formerId ? { id: formerId, now: id } : [])),
  ]);
  return joined;
}
