// Overture's segments: https://docs.overturemaps.org/schema/concepts/by-theme/transportation/
// A rule may hold for a stretch alone, and a stretch is given in shares of the segment's length.
import { straightDistance } from '../../engine/network/geometry';
import { Drawing, isFootway, type Line } from '../geometry/segments';
import { labelIn, labelOf, parseNested } from '../input/labels';
import { asArray, asNumber, asObject, type JsonObject } from '../input/json-stream';
import type { SpeedReader } from '../osm/speeds';
import type { Tags } from '../osm/tags';
import { describeLine, HIGHWAYS } from '../osm/way-tags';
import { accessTags, isLimitForCars, speedTags } from './overture-rules';

/** Shares are rounded, so a cut this near to a vertex is at it. In metres. */
const AT_VERTEX = 0.3;
const FOOTWAYS: Record<string, string> = {
  sidewalk: 'sidewalk',
  crosswalk: 'crossing',
  cycle_crossing: 'crossing',
};

const listOf = (value: unknown): JsonObject[] => asArray(parseNested(value)).map(asObject);
const endsOf = (rule: JsonObject): number[] => asArray(rule.between).map(asNumber);

/** A segment's properties, as the tags that OpenStreetMap would have at each point of it. */
class Segment {
  readonly connectors: JsonObject[];
  private readonly name: string;
  private readonly rules: Record<
    'flags' | 'subclasses' | 'access' | 'names' | 'speeds',
    JsonObject[]
  >;

  constructor(private readonly properties: JsonObject) {
    const names = parseNested(properties.names);
    this.connectors = listOf(properties.connectors);
    this.name = labelIn(labelOf(names ?? properties['names.primary']) ?? '');
    this.rules = {
      flags: listOf(properties.road_flags),
      subclasses: listOf(properties.subclass_rules),
      access: listOf(properties.access_restrictions),
      names: listOf(asObject(names).rules ?? properties['names.rules']).filter(
        (rule) => rule.variant === 'common' && !rule.language && rule.between,
      ),
      speeds: listOf(properties.speed_limits).filter(isLimitForCars),
    };
  }

  /** The shares at which its way may change. */
  get changes(): number[] {
    return Object.values(this.rules).flat().flatMap(endsOf);
  }

  wayAt(share: number, reader: SpeedReader): Line | null {
    const [flags, subclasses, access, names, speeds] = Object.values(this.rules).map((rules) =>
      rules.filter((rule) => {
        const [start = 0, end = 1] = endsOf(rule);
        return share >= start && share <= end;
      }),
    );
    const has = (flag: string): boolean =>
      flags.some(({ values }) => asArray(values).includes(flag));
    const subclass = String(subclasses[0]?.value ?? this.properties.subclass);
    const kind = String(this.properties.class);
    const isLink = (has('is_link') || subclass === 'link') && HIGHWAYS.includes(`${kind}_link`);
    const tags: Tags = {
      name: String(names[0]?.value ?? this.name),
      highway: isLink ? `${kind}_link` : HIGHWAYS.includes(kind) ? kind : 'road',
      footway: FOOTWAYS[subclass],
      bridge: String(has('is_bridge')),
      tunnel: String(has('is_tunnel')),
      indoor: has('is_indoor') ? 'yes' : 'no',
      ...accessTags(access),
      ...speedTags(speeds),
    };
    const inUse = !has('is_under_construction') && !has('is_abandoned');
    return inUse ? describeLine(tags, reader) : null;
  }
}

interface Stop {
  along: number;
  x: number;
  y: number;
  connector?: string;
}

/** The stop at a distance along a line, which is added where it has no vertex. */
function stopAt(stops: Stop[], along: number): Stop {
  const next = Math.max(
    1,
    stops.findLastIndex((stop, at) => at < stops.length - 1 && stop.along <= along) + 1,
  );
  const [a, b] = [stops[next - 1], stops[next]];
  const nearer = along - a.along <= b.along - along ? a : b;
  if (Math.abs(nearer.along - along) < AT_VERTEX) return nearer;
  const share = (along - a.along) / (b.along - a.along);
  stops.splice(next, 0, { along, x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) });
  return stops[next];
}

/** Overture measures on the ellipsoid, where a degree north is not as long as one on a sphere. */
function groundDistance(a: Stop, x: number, y: number): number {
  if (Math.abs(x) > 180 || Math.abs(y) > 90) return straightDistance(false, a.x, a.y, x, y);
  const [sine, cosine] = [Math.sin, Math.cos].map((of) => of(((a.y + y) * Math.PI) / 360));
  const squeeze = 1 - 0.00669438 * sine * sine;
  const [east, north] = [(x - a.x) * cosine, ((y - a.y) * 0.99330562) / squeeze];
  return (111_319.49 * Math.hypot(east, north)) / Math.sqrt(squeeze);
}

/** Roads that meet at their connectors, and not wherever they share a position. */
export class OvertureNetwork extends Drawing {
  private readonly nodes = new Map<string, number>();

  constructor(private readonly speeds: SpeedReader) {
    super();
  }

  /** `path` is x and y in turn. False if no part of it is a road or a footway. */
  addLine(path: number[], properties: JsonObject): boolean {
    if (properties.subtype !== 'road' || path.length < 4) return false;
    const segment = new Segment(properties);
    const stops: Stop[] = [{ along: 0, x: path[0], y: path[1] }];
    for (let at = 2; at < path.length; at += 2) {
      const [last, x, y] = [stops.at(-1)!, path[at], path[at + 1]];
      stops.push({ along: last.along + groundDistance(last, x, y), x, y });
    }
    const length = stops.at(-1)!.along;
    const isShare = (share: number): boolean => share >= 0 && share <= 1;
    const joins: [Stop, string][] = [];
    for (const { connector_id: id, at } of segment.connectors)
      if (isShare(asNumber(at))) joins.push([stopAt(stops, asNumber(at) * length), String(id)]);
    for (const share of segment.changes.filter(isShare)) stopAt(stops, share * length);
    // An export that has dropped the connectors can only be joined by position.
    if (joins.length === 0) for (const stop of stops) stop.connector = `${stop.x} ${stop.y}`;
    for (const [stop, connector] of joins) {
      // Two connectors can be a hand's breadth apart, and each needs a node.
      if (stop.connector) stops.splice(stops.indexOf(stop) + 1, 0, { ...stop, connector });
      else stop.connector = connector;
    }

    let isUsed = false;
    const whole = segment.changes.length === 0 ? segment.wayAt(0, this.speeds) : undefined;
    let from: number | undefined;
    for (let at = 1; at < stops.length; at++) {
      const middle = (stops[at - 1].along + stops[at].along) / 2 / length || 0;
      const way = whole === undefined ? segment.wayAt(middle, this.speeds) : whole;
      if (way) from ??= this.nodeAt(stops[at - 1]);
      const to = way ? this.nodeAt(stops[at]) : undefined;
      if (way && from !== to) {
        this.add(from!, to!, isFootway(way) ? way : this.wayIndex(way));
        isUsed = true;
      }
      from = to;
    }
    return isUsed;
  }

  private nodeAt({ x, y, connector }: Stop): number {
    const known = connector === undefined ? undefined : this.nodes.get(connector);
    if (known !== undefined) return known;
    if (connector !== undefined) this.nodes.set(connector, this.x.length);
    return this.addPoint(x, y);
  }
}
