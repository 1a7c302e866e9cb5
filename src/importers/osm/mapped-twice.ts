import Flatbush from 'flatbush';
import { nameKey } from '../../engine/categories/clusters';
import type { PlaceInput, Retired } from '../../engine/city/types';
import { boxOf } from '../../engine/network/box';
import { METRES_PER_DEGREE, xScaleAt } from '../../engine/network/geometry';
import type { Box, Point } from '../../engine/network/types';
import { boxOfPaths, type Path, ringContains } from './rings';

export interface MappedPlace extends PlaceInput {
  at: Point;
  /** The rings of one that is drawn as an area. */
  outline?: Path[];
}

/** A door may be mapped outside its building, or a second time from the pavement. */
const MARGIN = 30 / METRES_PER_DEGREE;
/** These stand in pairs, under one name. */
const IN_PAIRS = /^(Bus stop|Tram stop|Cash machine|Taxi rank)$/;

const isNamed = ({ name, category, brand }: MappedPlace): boolean =>
  name !== category || brand !== undefined;

function surroundings({ at, outline = [] }: MappedPlace): Box {
  const box = boxOfPaths(outline, boxOf([at]));
  const wide = MARGIN / xScaleAt(true, at.y);
  return [box[0] - wide, box[1] - MARGIN, box[2] + wide, box[3] + MARGIN];
}

/** The place of which `outer` is a duplicate: one with its name, or else the only one inside it. */
function twinOf(outer: MappedPlace, near: MappedPlace[]): MappedPlace | undefined {
  const isInside = ({ at }: MappedPlace): boolean =>
    outer.outline?.some((ring) => ringContains(ring, at.x, at.y)) ?? false;
  const namesake = (other: MappedPlace): boolean =>
    isNamed(outer) && nameKey(other) === nameKey(outer) && (!other.outline || isInside(other));
  if (IN_PAIRS.test(outer.category)) return undefined;
  const inside = near.filter((other) => !other.outline && isInside(other));
  const isOnly = inside.length === 1 && !(isNamed(outer) && isNamed(inside[0]));
  return near.find(namesake) ?? (isOnly ? inside[0] : undefined);
}

/** Merges a place that is mapped both as a point and as an area. The point stays, as it is nearer the door. */
export function mergeMappedTwice(all: MappedPlace[]): { places: PlaceInput[]; retired: Retired[] } {
  if (all.length === 0) return { places: [], retired: [] };
  const index = new Flatbush(all.length);
  for (const { at } of all) index.add(at.x, at.y);
  index.finish();
  const mergedInto = new Map<MappedPlace, MappedPlace>();
  // From the end, so that of two points the first is kept.
  for (const outer of all.toReversed()) {
    const isCandidate = (at: number): boolean =>
      all[at] !== outer && all[at].category === outer.category && !mergedInto.has(all[at]);
    const found = index.search(...surroundings(outer), isCandidate);
    const near = found.sort((a, b) => a - b).map((at) => all[at]);
    const twin = twinOf(outer, near);
    if (!twin) continue;
    mergedInto.set(outer, twin);
    if (!isNamed(twin)) twin.name = outer.name;
    if (outer.brand) twin.brand ??= outer.brand;
    if (outer.street) twin.street ??= outer.street;
    if (outer.premises) twin.premises ??= outer.premises;
  }
  const survivor = (place: MappedPlace): MappedPlace =>
    mergedInto.has(place) ? survivor(mergedInto.get(place)!) : place;
  return {
    places: all
      .filter((place) => !mergedInto.has(place))
      .map((place) => ({ ...place, outline: undefined })),
    retired: [...mergedInto.keys()].map((place) => ({ id: place.id, now: survivor(place).id })),
  };
}
