// A table that is imported again finds its own stores by their ids, or else by their names.
import type { City, Place } from '../../../engine/city/types';
import { totals } from '../../tables/cells/spellings';
import type { StoreRow } from '../../tables/stores/types';
import { isWithin } from '../join-places';
import { METRES, tradesAgree } from './match';
import { compareNames, nameOf } from './names';

/** For each row, by its index, the place that has or had its id, unless that is plainly another. */
export function findByIds(
  { places, network, meta }: City,
  rows: Place[],
  prefix: string,
): Map<number, number> {
  const indexOf = new Map(places.map(({ id }, index) => [id, index]));
  for (const { id, now } of meta.retired ?? []) if (now) indexOf.set(id, indexOf.get(now)!);
  const isSame = (row: Place, place: Place): boolean => {
    if (isWithin(network, row, place, 1)) return true;
    if (!tradesAgree(row.category, place.category) && row.name !== place.name) return false;
    if (row.name === place.name && (row.brand ?? place.brand) === (place.brand ?? row.brand))
      return true;
    const isLike = row.name === row.id || compareNames(nameOf(row), nameOf(place)) !== null;
    return isLike && isWithin(network, row, place, METRES.same);
  };
  return new Map(
    rows.flatMap((row, at) => {
      const indices = [prefix + row.id, row.id].flatMap((id) => indexOf.get(id) ?? []);
      const index = indices.find((each) => isSame(row, places[each]));
      return index === undefined ? [] : [[at, index]];
    }),
  );
}

/**
 * A corrected table without ids may move a store across town. It is known for a corrected table
 * because most of its stores stand just where they stood, and the moved one by its name alone.
 */
export function findMoved(
  { places, network }: City,
  rows: (Place & Pick<StoreRow, 'hasId' | 'hasName'>)[],
  found: Map<number, number>,
): [row: number, place: number][] {
  const unmoved = [...found].filter(
    ([at, index]) =>
      rows[at].name === places[index].name && isWithin(network, rows[at], places[index], 1),
  );
  if (unmoved.length * 2 <= rows.length) return [];
  const taken = new Set(found.values());
  const counts = totals(rows.map(({ name }) => [name, 1]));
  return rows.flatMap((row, at): [number, number][] => {
    if (found.has(at) || row.hasId || !row.hasName || counts.get(row.name)! > 1) return [];
    const namesakes = [...places.keys()].filter((index) => {
      const { name, category } = places[index];
      return name === row.name && tradesAgree(row.category, category);
    });
    return namesakes.length === 1 && !taken.has(namesakes[0]) ? [[at, namesakes[0]]] : [];
  });
}
