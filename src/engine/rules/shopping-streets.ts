// Where businesses stand together. People already come there, and a shop may be let there.
import { hasShopDoor } from '../categories/families';
import type { Place } from '../city/types';
import { oncePer } from '../lazy';
import { isShopfront } from '../network/access';
import { pointAt, straightDistance, wayAt } from '../network/geometry';
import { hasFrontage, type Position, type Way } from '../network/types';
import { allowedWithin, type Disc, withinSeveral } from '../sites/by-distance';
import { onFrontage } from '../sites/by-way';
import { contains, intersect, type Intervals, unite } from '../sites/intervals';
import { asIfMetres, type IndexedCity, toTicks } from '../lookups/indexed-city';
import { caseless } from '../text/fold';

/**
 * A site has this many businesses within the first of these distances, and one within half of it:
 * otherwise it would sit round the corner, at the very limit. The second is tried if that leaves no site.
 */
const FEWEST_SHOPS = 2;
export const SHOPPING_METRES = [150, 400];
/** With fewer shops standing together, in all or for each kilometre of road, the map shows too few to tell. */
const [FEWEST_IN_TOWN, FEWEST_FOR_EACH_KM] = [5, 0.05];
/** A retail park's road runs past the doors of several shops that have no street. */
const RETAIL_PARK = { shops: 3, metres: 150, pastDoor: 40 };

interface Shop extends Position {
  category: string;
  /** From its door to the road, in ticks. */
  walk: number;
  onStreet: boolean;
}

function shopAt(city: IndexedCity, place: Place): Shop {
  const { network } = city;
  const isOnStreet = (at: Position): boolean => isShopfront(wayAt(network, at));
  const inMetres = network.unit === 'metres';
  // A city that an earlier release built has many shops joined to the yard behind them.
  const { edge, offset } =
    (inMetres && !isOnStreet(place) && city.doorways().onShopfront(place)) || place;
  const { x, y } = pointAt(network, { edge, offset });
  const walk = inMetres ? straightDistance(network.geographic, x, y, place.x, place.y) : 0;
  const category = caseless(place.category);
  return {
    edge,
    offset,
    category,
    walk: toTicks(city, walk),
    onStreet: isOnStreet({ edge, offset }),
  };
}

const isAccessRoad = (way: Way): boolean =>
  hasFrontage(way) && way.kind === 'service' && !way.closed;

class ShoppingStreets {
  private readonly shops: Shop[];
  private readonly found = new Map<number, Intervals>();
  private together: Shop[] | undefined;
  private parks: Intervals | undefined;

  constructor(private readonly city: IndexedCity) {
    const { original } = city.clusters();
    this.shops = city
      .businesses()
      .filter((index) => original[index] === index && hasShopDoor(city.places[index].category))
      .map((index) => shopAt(city, city.places[index]));
  }

  within(metres: number): Intervals {
    if (!this.found.has(metres))
      this.found.set(metres, this.near(this.shops, FEWEST_SHOPS, metres, metres / 2));
    return this.found.get(metres)!;
  }

  /** The shopfront streets, and the service roads of retail parks. */
  withRetailParks(): Intervals {
    const { shops, metres, pastDoor } = RETAIL_PARK;
    const offStreet = this.shops.filter(({ onStreet }) => !onStreet);
    this.parks ??= unite(
      this.city.shopfronts(),
      intersect(
        this.near(offStreet, shops, metres, pastDoor),
        onFrontage(this.city.network, isAccessRoad),
      ),
    );
    return this.parks;
  }

  /** Whether the map has enough shops to show where they are lacking. A list of rivals alone does not. */
  areKnown(rivalTrade = ''): boolean {
    const { city } = this;
    this.together ??= this.shops.filter((shop) => contains(this.within(SHOPPING_METRES[0]), shop));
    const trade = caseless(rivalTrade);
    const others = this.together.filter(({ category }) => category !== trade).length;
    const ticks = [...city.partLengths().values()].reduce((a, b) => a + b, 0);
    const kilometres = ticks / toTicks(city, asIfMetres(city, 1000));
    return others >= Math.max(FEWEST_IN_TOWN, FEWEST_FOR_EACH_KM * kilometres);
  }

  /** The walk to a door counts too, so that the shops are that near in a straight line as well. */
  private near(shops: Shop[], count: number, metres: number, nearest: number): Intervals {
    const { city } = this;
    const [far, close] = [metres, nearest].map((each) => toTicks(city, asIfMetres(city, each)));
    const discs = shops.map(({ edge, offset, walk }): Disc => ({
      edge,
      offset,
      radius: far - walk,
    }));
    return intersect(
      withinSeveral(city.graph(), discs, count),
      allowedWithin(city.graph(), shops, close),
    );
  }
}

export const shoppingStreetsOf = oncePer((streets: IndexedCity) => new ShoppingStreets(streets));
