// The ways into a place: https://wiki.openstreetmap.org/wiki/Key:entrance
import Flatbush from 'flatbush';
import type { DoorHints } from '../../engine/addresses/doorways';
import type { Premises } from '../../engine/addresses/premises';
import { holds } from '../../engine/network/rings';
import type { Point } from '../../engine/network/types';
import { cleanText } from '../input/values';
import { usualValue } from './conditions';
import { describePlace } from './place-tags';
import { boxOfPaths, type Path } from './rings';
import { isSet, type Tags } from './tags';

/** Exits, and doors for goods, cars, emergencies or those who live upstairs, are not for customers. */
const FOR_CUSTOMERS = /^(yes|shop|entrance|restaurant|secondary)$/;
const GATE = /^(gate|lift_gate|swing_gate|sliding_gate|wicket_gate|entrance|turnstile)$/;

/** `routing:entrance` is meant for routers, and `building=entrance` is the older tag. */
export function entranceKinds(tags: Tags): string[] {
  const older = tags.building === 'entrance' ? 'yes' : undefined;
  const values = [tags['routing:entrance'], tags.entrance ?? older];
  return values.flatMap((value) => value?.toLowerCase().split(/\s*;\s*/) ?? []);
}

interface Entrance extends Point {
  isMain: boolean;
  /** A gate leads into grounds only on their edge, and a shop's own door is not that of its mall. */
  countsInside: boolean;
}

/** The buildings under a bridge, or over a car park, belong to others. */
const hasBuildingsOfItsOwn = (tags: Tags): boolean =>
  !isSet(tags.bridge) && tags.amenity !== 'parking' && tags.location !== 'underground';

const pointsOf = (path: Path): Point[] =>
  Array.from({ length: path.length / 2 }, (_, at) => ({ x: path[2 * at], y: path[2 * at + 1] }));

/** The nodes by which customers may enter something. */
export class Entrances {
  private readonly all: Entrance[] = [];
  private index: Flatbush | undefined;

  add(tags: Tags, at: Point): void {
    const kinds = entranceKinds(tags);
    const isMain = kinds.includes('main') || kinds.includes('main_entrance');
    const isDoor = isMain || kinds.some((kind) => FOR_CUSTOMERS.test(kind));
    if (!isDoor && (kinds.length > 0 || !GATE.test(tags.barrier ?? ''))) return;
    // A school's main gate is private, and is still where its people go in.
    const access = usualValue(tags, 'foot') ?? usualValue(tags, 'access');
    const isShut = /^(private|delivery|emergency)$/.test(access ?? '') || tags.locked === 'yes';
    if (access === 'no' || (isShut && !isMain)) return;
    this.all.push({ ...at, isMain, countsInside: isDoor && !describePlace(tags) });
    this.index = undefined;
  }

  hintsFor(tags: Tags, outline?: Path[]): DoorHints {
    const street = cleanText(tags['addr:street'] ?? '');
    const premises = outline && this.of(tags, outline);
    const tells = premises && (street || premises.entrances.length > 0);
    return { ...(street && { street }), ...(tells && { premises }) };
  }

  /** The best kind of entrance that a place has: main before other, and on its edge before inside it. */
  private of(tags: Tags, outline: Path[]): Premises {
    const rings = outline.map(pointsOf);
    const corners = new Set(rings.flat().map(({ x, y }) => `${x} ${y}`));
    const near = this.near(outline);
    const onEdge = near.filter(({ x, y }) => corners.has(`${x} ${y}`));
    const within = hasBuildingsOfItsOwn(tags) ? near : [];
    const inside = within.filter((door) => door.countsInside && holds(rings, door.x, door.y));
    const isMain = (door: Entrance): boolean => door.isMain;
    // The doors inside a building are mostly those of its rooms and shops.
    const choices = isSet(tags.building)
      ? [onEdge.filter(isMain), onEdge, inside.filter(isMain)]
      : [onEdge.filter(isMain), inside.filter(isMain), onEdge, inside];
    const doors = choices.find((choice) => choice.length > 0) ?? [];
    return { rings, entrances: doors.map(({ x, y }) => ({ x, y })), areMain: doors.some(isMain) };
  }

  private near(outline: Path[]): Entrance[] {
    if (this.all.length === 0) return [];
    if (!this.index) {
      this.index = new Flatbush(this.all.length);
      for (const { x, y } of this.all) this.index.add(x, y);
      this.index.finish();
    }
    const found = this.index.search(...boxOfPaths(outline)).map((at) => this.all[at]);
    // The order of the file must not decide between two doors.
    return found.sort((a, b) => a.x - b.x || a.y - b.y);
  }
}
