// Speed limits: https://wiki.openstreetmap.org/wiki/Key:maxspeed
import { excerptOf } from '../input';
import type { OsmNotice } from './messages';
import type { Tags } from './tags';

const KMH_IN: Record<string, number> = { mph: 1.609344, knots: 1.852 };
const [SLOWEST, FASTEST] = [1, 200];
const LIVING_STREET = 10;
/** In km/h. A country's own limit for such a road may be 10 or 20 off. */
const BY_WORD = new Map([
  ['walk', 7],
  ['none', 130],
  ['living_street', LIVING_STREET],
  ['bicycle_road', 30],
  ['urban', 50],
  ['rural', 90],
  ['nsl_single', 97],
  ['nsl_dual', 113],
  ['trunk', 100],
  ['motorway', 120],
]);
const WITH_UNIT = /^(\d+(?:[.,]\d+)?) ?(mph|knots|km\/?h|kph|kmph)?$/;
/** "DE:zone:30". */
const ZONE = /^([a-z]{2})(?:-\w+)?:zone:?(\d+)$/;

function readOne(text: string, unit: string): number {
  const [, figure, stated = unit] = WITH_UNIT.exec(text) ?? [];
  if (figure) return Number(figure.replace(',', '.')) * (KMH_IN[stated] ?? 1);
  const [, country, zone] = ZONE.exec(text) ?? [];
  if (zone) return Number(zone) * (country === 'gb' ? KMH_IN.mph : 1);
  return BY_WORD.get(text.replace(/^[a-z]{2}(-\w+)?:/, '')) ?? NaN;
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

/** Reads the limits of one file's roads, and counts those that it cannot. */
export class SpeedReader {
  private unread = 0;
  private unreadText: string | undefined;
  private readonly examples = new Set<string>();

  read(tags: Tags): number | undefined {
    const posted = tags.maxspeed
      ? [tags.maxspeed]
      : [tags['maxspeed:forward'], tags['maxspeed:backward']];
    const texts = posted.flatMap((text) => text || []);
    const speeds = texts.flatMap((text) => parseSpeed(text) ?? []);
    if (speeds.length > 0) return speeds.reduce((a, b) => a + b) / speeds.length;
    this.unreadText ??= texts[0];
    return tags.highway === 'living_street' ? LIVING_STREET : undefined;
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
