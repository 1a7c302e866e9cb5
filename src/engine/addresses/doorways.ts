// Where a door joins the roads. The nearest road is often a yard or a path behind the building.
import { firstNotBefore } from '../bisection';
import { lazy } from '../lazy';
import { isShopfront } from '../network/access';
import { wayAt } from '../network/geometry';
import { PointIndex } from '../network/point-index';
import type { Joined, Snapper } from '../network/snap';
import { type Network, type Point, streetNames } from '../network/types';
import { doorAt } from './doors';
import { readName, wholeKey } from './street-names';
import type { Addresses } from './types';

/** In metres: how far a door may be from the street of its address, and from any shopfront street. */
export const TO_OWN_STREET = 100;
const TO_SHOPFRONT = 60;
/** A house number this near is that of the same building. */
const SAME_DOOR = 12;
/** A point this near a road was put there on purpose. */
const ON_THE_ROAD = 0.5;

/** What a map may tell of a door, beside where its building is. */
export interface DoorHints {
  /** That of its address. */
  street?: string;
  /** Its main entrance. */
  entrance?: Point;
}

export class Doorways {
  private readonly houseNumbers: () => PointIndex;
  private readonly keyOfRoad: () => Map<string | null, string>;

  constructor(
    private readonly network: Network,
    private readonly addresses: Addresses | null,
    private readonly snapper: Snapper,
  ) {
    this.houseNumbers = lazy(
      () => new PointIndex(true, addresses?.x.length ?? 0, (door) => doorAt(addresses!, door)),
    );
    this.keyOfRoad = lazy(
      () => new Map(Array.from(streetNames(network), (name) => [name, wholeKey(readName(name))])),
    );
  }

  /**
   * At its main entrance, or else on the street of its address, or else on a shopfront street that is
   * close. The nearest road serves where none of these is within `limit`.
   */
  join(building: Point, { street, entrance }: DoorHints = {}, limit = Infinity): Joined | null {
    const nearest = this.snapper.snap(entrance ?? building);
    const inMetres = this.network.geographic || this.network.unit === 'metres';
    if (!nearest || !inMetres) return nearest;
    if (nearest.distance < ON_THE_ROAD && !street && !entrance) return nearest;
    const front = entrance
      ? this.onShopfront(entrance)
      : (this.onStreet(building, street ? [street] : []) ??
        this.onStreet(building, this.streetsOfAddress(building, nearest)) ??
        this.onShopfront(building));
    return front && front.distance <= limit ? front : nearest;
  }

  onShopfront(door: Point): Joined | null {
    return this.snapper.snapWithin(door, TO_SHOPFRONT, isShopfront);
  }

  private onStreet(door: Point, names: string[]): Joined | null {
    if (names.length === 0) return null;
    const keys = new Set<string | undefined>(names.map((name) => wholeKey(readName(name))));
    const keyOf = this.keyOfRoad();
    return this.snapper.snapWithin(door, TO_OWN_STREET, ({ name }) => keys.has(keyOf.get(name)));
  }

  /** The spellings of the street of the house number at a point. A point nearer to a shopfront is on that. */
  private streetsOfAddress(point: Point, nearest: Joined): string[] {
    const { addresses, network } = this;
    if (!addresses) return [];
    const atShopfront = isShopfront(wayAt(network, nearest));
    const radius = atShopfront ? Math.min(SAME_DOOR, nearest.distance) : SAME_DOOR;
    const doors = this.houseNumbers().within(point, radius);
    const least = Math.min(...doors.map(({ distance }) => distance));
    const { streets, firstDoor } = addresses;
    // A corner house has a number on each of its streets.
    return doors
      .filter(({ distance }) => distance === least)
      .flatMap(
        ({ at }) =>
          streets[firstNotBefore(0, streets.length, (street) => firstDoor[street + 1] <= at)],
      );
  }
}
