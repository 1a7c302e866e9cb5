// Where a door joins the roads. The nearest road is often a yard or a path behind the building.
import { firstNotBefore } from '../bisection';
import { lazy } from '../lazy';
import { isShopfront } from '../network/access';
import { wayAt } from '../network/geometry';
import { PointIndex } from '../network/point-index';
import type { Joined, Snapper } from '../network/snap';
import { type Network, type Point, ROAD_KINDS, streetNames, type Way } from '../network/types';
import { doorAt } from './doors';
import { type Premises, reachOf, roadFrom, TO_SHOPFRONT } from './premises';
import { readName, wholeKey } from './street-names';
import type { Addresses } from './types';

/** In metres: how far a door may be from the street of its address. */
export const TO_OWN_STREET = 100;
/** A house number this near is that of the same building. */
const SAME_DOOR = 12;
/** A point this near a road was put there on purpose. */
const ON_THE_ROAD = 0.5;

/** What a map may tell of a door, beside where its building is. */
export interface DoorHints {
  /** That of its address. */
  street?: string;
  premises?: Premises;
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
   * At its main entrance, or else on the street of its address, or else at another entrance, or else on
   * a shopfront street that is close. The nearest road serves where none of these is within `limit`.
   */
  join(building: Point, { street, premises }: DoorHints = {}, limit = Infinity): Joined | null {
    const nearest = this.snapper.snap(building);
    const inMetres = this.network.geographic || this.network.unit === 'metres';
    if (!nearest || !inMetres) return nearest;
    const entrance = premises && this.atEntrance(premises, street);
    if (nearest.distance < ON_THE_ROAD && !street && !entrance) return nearest;
    const own = street ? [street] : [];
    const isSure = entrance && (premises.areMain || this.isOn(own)(wayAt(this.network, entrance)));
    // The middle of a mall can be far from the street that runs along its front.
    const radius = TO_OWN_STREET + (premises ? reachOf(this.network, premises, building) : 0);
    const front =
      (isSure ? entrance : this.onStreet(building, own, radius)) ??
      entrance ??
      this.onStreet(building, this.streetsOfAddress(building, nearest)) ??
      this.onShopfront(building);
    return front && front.distance <= limit ? front : nearest;
  }

  onShopfront(door: Point): Joined | null {
    return this.snapper.snapWithin(door, TO_SHOPFRONT, isShopfront);
  }

  /** Of several, the one on the street of the address, or else on the greatest street. */
  private atEntrance(premises: Premises, street: string | undefined): Joined | undefined {
    const { network, snapper } = this;
    const rankOf = (joined: Joined): number => {
      const way = wayAt(network, joined);
      if (street && this.isOn([street])(way)) return -1;
      return ROAD_KINDS.indexOf(way.kind) + (isShopfront(way) ? 0 : ROAD_KINDS.length);
    };
    return premises.entrances
      .flatMap((door) => roadFrom(snapper, premises, door) ?? [])
      .sort((a, b) => rankOf(a) - rankOf(b) || a.distance - b.distance)[0];
  }

  private isOn(names: string[]): (way: Way) => boolean {
    const keys = new Set<string | undefined>(names.map((name) => wholeKey(readName(name))));
    return ({ name }) => keys.size > 0 && keys.has(this.keyOfRoad().get(name));
  }

  private onStreet(door: Point, names: string[], radius = TO_OWN_STREET): Joined | null {
    return names.length > 0 ? this.snapper.snapWithin(door, radius, this.isOn(names)) : null;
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
