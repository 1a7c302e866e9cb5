import type { RuleName } from '../messages';
import type { Position } from '../network/types';
import { byArea } from '../sites/by-area';
import { allowedWithin, awayFrom } from '../sites/by-distance';
import { onFrontage } from '../sites/by-way';
import { contains, intersect, narrow, type Intervals } from '../sites/intervals';
import { amongShops, shopDistance } from './among-shops';
import { toTicks, type IndexedCity } from './indexed-city';
import { fromStreets, streetsOf } from './on-streets';
import type { Area, Rules } from '../scenario/scenario';
import { filtersZones, zonePasses } from '../scenario/zones';

interface Rule {
  name: RuleName;
  /** Rules with the same signature allow the same points. */
  signature: string;
  compute: () => Intervals;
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

function listRules(city: IndexedCity, rules: Rules): Rule[] {
  const { searchAreas, keepOut, roadKinds, zones, maxRent, uses } = rules;
  const list = rules.distances.map((rule, index) => distanceRule(city, rule, index));
  const named = (code: 'searchAreas' | 'keepOut' | 'roadKinds' | 'shopfronts'): RuleName => ({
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
  if (rules.shopfronts) {
    const compute = (): Intervals => city.shopfronts();
    list.push({ name: named('shopfronts'), signature: 'shopfronts', compute });
  }
  if (rules.amongShops) {
    const distance = shopDistance(streetsOf(city));
    const name = { code: 'amongShops', key: 'amongShops', distance } as const;
    list.push({ name, signature: 'amongShops', compute: () => fromStreets(city, amongShops) });
  }
  if (filtersZones(rules)) {
    const passing = zones.filter((zone) => zonePasses(zone, rules));
    addAreas({ code: 'zones', key: 'zones', maxRent, byUse: Boolean(uses) }, passing, 'inside');
  }
  return list;
}

/** Where a store may stand under a scenario's rules. */
export class SiteRules {
  readonly allowed: Intervals;
  private readonly city: IndexedCity;
  private readonly rules: (Rule & { points: Intervals })[];

  /** Whatever `earlier` worked out for the same rules is reused. */
  constructor(city: IndexedCity, rules: Rules, earlier?: SiteRules) {
    this.city = city;
    const known = earlier?.rules ?? [];
    this.rules = listRules(city, rules).map((rule) => ({
      ...rule,
      points: known.find(({ signature }) => signature === rule.signature)?.points ?? rule.compute(),
    }));
    const unchanged =
      known.length === this.rules.length &&
      known.every(({ points }, at) => points === this.rules[at].points);
    this.allowed = earlier && unchanged ? earlier.allowed : this.allowedBy(this.rules);
  }

  get hasRules(): boolean {
    return this.rules.length > 0;
  }

  /** The rules that a point breaks. Several positions can name the same junction. */
  brokenAt(aliases: Position[]): RuleName[] {
    return this.rules
      .filter(({ points }) => !aliases.some((position) => contains(points, position)))
      .map(({ name }) => name);
  }

  /** Where nothing under `root` is allowed: each rule that does that alone, else a least set that does. */
  blame(root: number): { rules: RuleName[]; together: boolean } {
    const { edgeStart, edgeEnd } = this.city.tree;
    const blocks = (rules: SiteRules['rules']): boolean => {
      const { first } = this.allowedBy(rules);
      return first[edgeStart[root]] === first[edgeEnd[root]];
    };
    if (blocks([])) return { rules: [], together: false };
    let guilty = this.rules.filter((rule) => blocks([rule]));
    const together = guilty.length === 0;
    if (together) {
      guilty = this.rules;
      for (const rule of this.rules) {
        const others = guilty.filter((other) => other !== rule);
        if (blocks(others)) guilty = others;
      }
    }
    return { rules: guilty.map(({ name }) => name), together };
  }

  private allowedBy(rules: SiteRules['rules']): Intervals {
    // Most scenarios have this rule alone, and every shopfront has a frontage.
    if (rules.length === 1 && rules[0].name.code === 'shopfronts') return rules[0].points;
    return rules.reduce((all, { points }) => intersect(all, points), this.city.frontage());
  }
}
