// Speed limits: https://wiki.openstreetmap.org/wiki/Key:maxspeed
import { USUAL_SPEEDS } from '../../engine/network/access';
import { excerptOf } from '../input';
import { usualValue } from './conditions';
import type { OsmNotice } from './messages';
import { byValue, type Tags } from './tags';

export const KMH_IN: Record<string, number> = { mph: 1.609344, knots: 1.852 };
const [SLOWEST, FASTEST] = [1, 200];
const LIVING_STREET = 10;
/** In km/h. */
const BY_WORD = new Map([
  ['walk', 7],
  ['none', 130],
  ['living_street', LIVING_STREET],
  ['pedestrian_zone', LIVING_STREET],
  ['bicycle_road', 30],
  ['cyclestreet', 30],
  ['urban', 50],
  ['rural', 90],
  ['nsl_restricted', 48.3],
  ['nsl_single', 97],
  ['nsl_dual', 113],
  ['trunk', 100],
  ['motorway', 120],
]);
/** Where a country's limit is another, after OSRM's car profile. Any other may be 10 or 20 off. */
const BY_COUNTRY = byValue({
  7: 'de:living_street',
  20: 'by:living_street lv:living_street ru:living_street ua:living_street',
  30: 'be-bru:urban',
  32.2: 'gb-wls:nsl_restricted gb-wls:urban',
  40: 'ar:urban ph:urban',
  60: 'by:urban ru:urban za:urban',
  70: 'be-bru:rural be-vlg:rural',
  80: 'ca-on:rural ch:rural dk:rural fr:rural nl:rural no:rural ph:rural',
  90: 'es:trunk',
  100: 'at:rural de:rural za:rural ph:motorway',
  110: 'ar:rural by:motorway no:motorway ru:motorway',
  113: 'gb:motorway uk:motorway',
  120: 'pl:expressway',
  130: 'at:motorway cz:motorway de:motorway fr:motorway it:motorway ro:motorway',
  140: 'bg:motorway pl:motorway',
});
const WITH_UNIT = /^(\d+(?:[.,]\d+)?) ?(mph|knots|km\/?h|kph|kmph)?$/;
/** "DE:zone:30", "DE:zone30", "DE:30" or "zone30". */
const ZONE = /^(?:([a-z]{2})(?:-\w+)?:)?(?:(?:zone|city_limit)[:_ ]?)?(\d+) ?(mph)?$/;
const POSTS_MPH = /^(gb|uk|us)$/;
/** These give a zone where the road has no limit of its own. The earlier is the more exact. */
const ZONE_KEYS = ['zone:maxspeed', 'maxspeed:type', 'source:maxspeed', 'zone:traffic'];
const SLOW_STREET_KEYS = ['living_street', 'bicycle_road', 'cyclestreet'];
export const SPEED_KEYS = [
  ...['conditional', 'forward', 'backward'].map((suffix) => `maxspeed:${suffix}`),
  ...ZONE_KEYS,
  ...SLOW_STREET_KEYS,
];

function readOne(text: string, unit: string): number {
  const [, figure, stated = unit] = WITH_UNIT.exec(text) ?? [];
  if (figure) return Number(figure.replace(',', '.')) * (KMH_IN[stated] ?? 1);
  const [, country = '', zone, mph] = ZONE.exec(text) ?? [];
  if (zone) return Number(zone) * (mph || POSTS_MPH.test(country) ? KMH_IN.mph : 1);
  // A part of a country has the country's limits, unless it has its own.
  const national = BY_COUNTRY.get(text) ?? BY_COUNTRY.get(text.replace(/-\w+:/, ':'));
  return Number(national ?? BY_WORD.get(text.replace(/^[a-z]{2}(-\w+)?:/, '')));
}

/** In km/h, and of several the lowest. Undefined where the text gives no speed that a road could have. */
export function parseSpeed(text: string): number | undefined {
  const parts = text
    .toLowerCase()
    .split(/[;|]/)
    .map((part) => part.trim());
  // In "25;35 mph" the unit is that of both.
  const unit = WITH_UNIT.exec(parts.at(-1)!)?.[2] ?? '';
  const speed = parts.reduce((least, part) => Math.min(least, readOne(part, unit)), Infinity);
  return speed >= SLOWEST && speed <= FASTEST ? Math.round(speed * 10) / 10 : undefined;
}

/** The limit that follows from the kind of street, or from the zone in which it lies. */
function impliedSpeed(tags: Tags): number | undefined {
  const zones = ZONE_KEYS.map((key) => tags[key]);
  if (tags.highway === 'living_street' || tags.living_street === 'yes')
    return (
      parseSpeed(zones.find((zone) => zone?.endsWith(':living_street')) ?? '') ?? LIVING_STREET
    );
  const texts = [...SLOW_STREET_KEYS.filter((key) => tags[key] === 'yes'), ...zones];
  // "none" says that there is no zone, and a source may hold a sign's name beside one.
  const parts = texts.flatMap((text) => text?.split(';') ?? []).filter((text) => text !== 'none');
  const speed = parts.map(parseSpeed).find(Boolean);
  // A yard is no faster for lying in a town.
  const isYard = /^(service|track|pedestrian|path|footway|cycleway)$/.test(tags.highway ?? '');
  return speed && isYard && speed > USUAL_SPEEDS.service ? undefined : speed;
}

/** Reads the limits of one file's roads, and counts those that it cannot. */
export class SpeedReader {
  private unread = 0;
  private unreadText: string | undefined;
  private readonly examples = new Set<string>();

  read(tags: Tags): number | undefined {
    const both = usualValue(tags, 'maxspeed');
    const posted = both
      ? [both]
      : ['forward', 'backward'].map((heading) => usualValue(tags, `maxspeed:${heading}`));
    const texts = posted.flatMap((text) => text || []);
    const speeds = texts.flatMap((text) => parseSpeed(text) ?? []);
    if (speeds.length > 0) return speeds.reduce((a, b) => a + b) / speeds.length;
    const implied = impliedSpeed(tags);
    if (!implied) this.unreadText ??= texts[0];
    return implied;
  }

  /** Ends a road, which may have been read in parts. One that is outside the box is not counted. */
  endRoad(isKept: boolean): void {
    if (isKept && this.unreadText !== undefined) {
      this.unread++;
      this.examples.add(this.unreadText);
    }
    this.unreadText = undefined;
  }

  notices(file: string): OsmNotice[] {
    if (this.unread === 0) return [];
    return [
      { code: 'speeds-unread', file, count: this.unread, texts: excerptOf([...this.examples]) },
    ];
  }
}
