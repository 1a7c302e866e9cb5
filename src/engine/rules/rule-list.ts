// Each of a scenario's rules, as the points of the roads that keep it.
import type { RuleName } from '../messages';
import { pointAt } from '../network/geometry';
import type { Box, Point, Position } from '../network/types';
import { byArea } from '../sites/by-area';
import { outsideCircles } from '../sites/by-circle';
import { allowedWithin, awayFrom } from '../sites/by-distance';
import { onFrontage } from '../sites/by-way';
import { narrow, type Intervals } from '../sites/intervals';
import { AMONG_SHOPS_METRES, amongShops } from './among-shops';
import { lengthAsIfMetres, toTicks, type IndexedCity } from '../lookups/indexed-city';
import { fromStreets, streetsOf } from '../lookups/on-streets';
import { shoppingStreetsOf } from './shopping-streets';
import type { Area, Rules } from '../scenario/scenario';
import { filtersZones, zonePasses } from '../scenario/zones';

export interface Rule {
  name: RuleName;
  /** Rules with the same signature allow the same points. */
  signature: string;
  compute: () => Intervals;
}

/** What the default rules come to in one search. */
export interface Guidance {
  /** How near the shops of a shopping street must be, if the search keeps to those. */
  shoppingMetres?: number;
  rivals: (Point & Position)[];
}

function distanceRule(city: IndexedCity, rule: Rules['distances'][number], index: number): Rule {
  const { kind, category, distance } = rule;
  const streets = streetsOf(city);
  const places = streets.placesOf(category).map((index) => streets.places[index]);
  return {
    name: {
      code: kind,
      key: `distances.${index}`,
      distance: { value: distance, unit: streets.network.unit },
      category,
      places: places.length,
    },
    signature: JSON.stringify(rule),
    compute: () =>
      fromStreets(city, ({ graph, frontage }) => {
        const radius = toTicks(streets, distance);
        if (kind === 'away') return narrow(frontage(), awayFrom(graph(), places, radius));
        return allowedWithin(graph(), places, radius);
      }),
  };
}

function listUserRules(city: IndexedCity, rules: Rules): Rule[] {
  const { searchAreas, keepOut, roadKinds, zones, maxRent, uses } = rules;
  const list = rules.distances.map((rule, index) => distanceRule(city, rule, index));
  const named = (code: 'searchAreas' | 'keepOut' | 'roadKinds'): RuleName => ({
    code,
    key: code,
  });
  const addAreas = (name: RuleName, areas: Area[], side: 'inside' | 'outside'): void => {
    const polygons = areas.flatMap((area) => area.polygons);
    const compute = (): Intervals => byArea(city.network, polygons, side);
    list.push({ name, signature: JSON.stringify([side, polygons]), compute });
  };
  if (searchAreas.length > 0) addAreas(named('searchAreas'), searchAreas, 'inside');
  if (keepOut.length > 0) addAreas(named('keepOut'), keepOut, 'outside');
  if (roadKinds) {
    const compute = (): Intervals =>
      onFrontage(city.network, ({ kind }) => roadKinds.includes(kind));
    list.push({ name: named('roadKinds'), signature: JSON.stringify(roadKinds), compute });
  }
  if (rules.amongShops) {
    const distance = lengthAsIfMetres(streetsOf(city), AMONG_SHOPS_METRES);
    const name = { code: 'amongShops', key: 'amongShops', distance } as const;
    list.push({ name, signature: 'amongShops', compute: () => fromStreets(city, amongShops) });
  }
  if (filtersZones(rules)) {
    const passing = zones.filter((zone) => zonePasses(zone, rules));
    addAreas({ code: 'zones', key: 'zones', maxRent, byUse: Boolean(uses) }, passing, 'inside');
  }
  return list;
}

function rivalRule(city: IndexedCity, gap: number, rivals: (Point & Position)[]): Rule {
  const streets = streetsOf(city);
  const { network } = streets;
  const unit = network.geographic ? 'metres' : network.unit;
  return {
    name: { code: 'rivalGap', key: 'rivalGap', distance: { value: gap, unit } },
    signature: JSON.stringify([gap, rivals.map(({ x, y }) => [x, y])]),
    compute: () => {
      // A large store's door on the street is far from its middle.
      const doors = rivals.map((rival) => pointAt(city.network, rival));
      const outside = outsideCircles(network, streets.snapper(), [...rivals, ...doors], gap);
      return fromStreets(city, ({ frontage }) => narrow(frontage(), outside));
    },
  };
}

/** A site in a fetched town's margin would lack the rivals and the people beyond it. */
function townAreaRule(city: IndexedCity, [west, south, east, north]: Box): Rule {
  const outline: [number, number][] = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
  return {
    name: { code: 'townArea', key: 'townArea' },
    signature: 'townArea',
    compute: () => byArea(city.network, [[outline]], 'inside'),
  };
}

function listDefaultRules(
  city: IndexedCity,
  { shopfronts, rivalGap }: Rules,
  { shoppingMetres, rivals }: Guidance,
): Rule[] {
  const streets = streetsOf(city);
  const list: Rule[] = [];
  if (shoppingMetres !== undefined) {
    const distance = lengthAsIfMetres(streets, shoppingMetres);
    list.push({
      name: { code: 'shoppingStreets', key: 'shoppingStreets', distance },
      signature: `shoppingStreets ${shoppingMetres}`,
      compute: () => fromStreets(city, () => shoppingStreetsOf(streets).within(shoppingMetres)),
    });
  }
  if (shopfronts) {
    const withParks = shoppingMetres !== undefined;
    list.push({
      name: { code: 'shopfronts', key: 'shopfronts' },
      signature: `shopfronts ${withParks}`,
      compute: () =>
        withParks
          ? fromStreets(city, () => shoppingStreetsOf(streets).withRetailParks())
          : city.shopfronts(),
    });
  }
  if (rivalGap > 0 && rivals.length > 0) list.push(rivalRule(city, rivalGap, rivals));
  const { fetched } = city.meta;
  if (fetched && fetched.margin > 0) list.push(townAreaRule(city, fetched.area));
  return list;
}

export function listRules(city: IndexedCity, rules: Rules, guidance: Guidance): Rule[] {
  return [...listDefaultRules(city, rules, guidance), ...listUserRules(city, rules)];
}
