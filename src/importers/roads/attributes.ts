import type { Line } from '../geometry/segments';
import { cleanText, columnKey, columnWords, isMissing, wordKey } from '../input';
import { labelOf } from '../input/labels';
import { ACCESS_KEYS, levelOf, SIDEWALK_KEYS } from '../osm/access-tags';
import { SPEED_KEYS, type SpeedReader } from '../osm/speeds';
import { byValue, isSet, type Tags } from '../osm/tags';
import { describeLine, describeWay, HIGHWAYS, WALKED_ONLY } from '../osm/way-tags';
import { otherTagsIn } from './other-tags';

const IN_MPH = ['maxspeedmph', 'speedlimitmph', 'speedmph', 'mph'];
const IN_NO_UNIT =
  `speedlimit speedlimi speedlim speedlmt spdlimit spdlim postedspeedlimit postedspeed
  postedspee postedspd postspeed postspd speed`.split(/\s+/);

/** The tags that a column stands for only under their own name. */
const PLAIN_TAGS = [
  ...'ref bridge tunnel junction footway area motorroad service'.split(' '),
  ...ACCESS_KEYS.flatMap((key) => [key, `${key}:conditional`]),
  ...SIDEWALK_KEYS,
  ...SPEED_KEYS,
];

/** What the user may say that a column holds. */
export const ROAD_MEANINGS = ['name', 'kind', 'kmh', 'mph'];

/** The kinds that other sources have words of their own for. */
const OTHER_KINDS = byValue({
  motorway: 'freeway interstate expressway',
  motorway_link: 'ramp',
  primary: 'arterial major_arterial principal_arterial',
  secondary: 'minor_arterial',
  tertiary: 'collector major_collector minor_collector',
  residential: 'local',
  service: 'alley driveway',
  path: 'trail walkway footpath',
  track: 'track_grade1 track_grade2 track_grade3 track_grade4 track_grade5',
  steps: 'stairs stairway',
});

/** The OpenStreetMap tag that each column or property stands for. The earlier name wins. */
const TAG_NAMES = {
  name: ['name', 'streetname', 'roadname', 'fullname', 'street', 'stname'],
  highway: ['highway', 'fclass', 'class', 'roadclass'],
  ...Object.fromEntries(PLAIN_TAGS.map((tag) => [tag, [columnKey(tag)]])),
  // A Shapefile cuts a name to ten letters.
  motor_vehicle: ['motorvehicle', 'motorvehi'],
  maxspeed: [
    'maxspeed',
    'maxspeedkmh',
    'speedkmh',
    'speedkph',
    'kmh',
    'kph',
    ...IN_MPH,
    ...IN_NO_UNIT,
  ],
  /** Marks a line in a mixed export as something other than a road. */
  other: ['waterway', 'railway', 'barrier', 'power', 'natural', 'boundary', 'aeroway', 'building'],
};

/** For a file with none of the usual names. These test a name's words. */
const STREET_NAME =
  /nam(e|es)?\b|nombre|\bnome?\b|naam|nimi|navn|namn|nazwa|stra(ss|ß)e|calle|logradouro|libelle|назван|\b(st|street) label|^full stree/;
const ANOTHER_NAME =
  /\b(from|to|left|right|l|r|alt|old|pre|suf)\b|city|town|muni|count(r)?y|state|district|type|class|layer|file|user|owner|surface/;

const NOT_BUILT = /^(proposed|planned|construction|abandoned|razed|raceway|corridor)$/;

/** OSMnx merges ways, and lists their values as `['a', 'b']`. The first stands for all. */
function textOf(value: unknown): string | undefined {
  const text = cleanText(labelOf(value) ?? '');
  return isMissing(text) ? undefined : (/^\[(['"])(.*?)\1[,\]]/.exec(text)?.[2] ?? text);
}

/** Nobody gets along such a merged way who is kept out of one part of it. */
function strictestIn(value: unknown): string | undefined {
  const merged = typeof value === 'string' && value.startsWith('[');
  const parts = Array.isArray(value) ? value.map(String) : merged ? value.split(/['"]/) : [];
  const having = (level: string): string | undefined => parts.find((it) => levelOf(it) === level);
  return having('barred') ?? having('private');
}

/** Reads ways from records that have these field names. */
export class WayReader {
  private readonly fields: [tag: string, indices: number[]][];
  /** Those that could hold the street's name, where no usual one is there. */
  private readonly likelyNames: number[];
  private readonly otherTags: number;
  private readonly isInMph: boolean;
  /** The field of the speeds, where nothing says whether they are km/h or mph. */
  readonly speedsInDoubt: string | undefined;

  /** `given` says which fields hold which of ROAD_MEANINGS. */
  constructor(
    names: string[],
    private readonly speeds: SpeedReader,
    given: Record<string, string> = {},
  ) {
    const keys = names.map(columnKey);
    const keysFor = (meaning: string): string[] =>
      Object.keys(given).flatMap((name) => (given[name] === meaning ? columnKey(name) : []));
    const own: Record<string, string[]> = {
      name: keysFor('name'),
      highway: keysFor('kind'),
      maxspeed: [...keysFor('kmh'), ...keysFor('mph')],
    };
    const hasName = [...own.name, ...TAG_NAMES.name].some((key) => keys.includes(key));
    this.likelyNames = (hasName ? [] : names.map(columnWords)).flatMap((words, at) =>
      STREET_NAME.test(words) && !ANOTHER_NAME.test(words) ? at : [],
    );
    this.otherTags = keys.indexOf('othertags');
    this.fields = Object.entries(TAG_NAMES)
      .map(([tag, wanted]): [string, number[]] => [
        tag,
        (own[tag]?.length ? own[tag] : wanted)
          .map((key) => keys.indexOf(key))
          .filter((index) => index >= 0),
      ])
      .filter(([, indices]) => indices.length > 0);
    const [speed = -1] = this.fields.find(([tag]) => tag === 'maxspeed')?.[1] ?? [];
    const isGiven = own.maxspeed.length > 0;
    this.isInMph = (isGiven ? keysFor('mph') : IN_MPH).includes(keys[speed]);
    // OpenStreetMap defines a bare `maxspeed` as km/h, and a council's layer does not.
    const isBare =
      IN_NO_UNIT.includes(keys[speed]) ||
      (keys[speed] === 'maxspeed' && !WayReader.isFromOsm(names));
    this.speedsInDoubt = !isGiven && isBare ? names[speed] : undefined;
  }

  /** Whether the records use OpenStreetMap's words, and so must carry its credit. */
  static isFromOsm(names: string[]): boolean {
    return names.some((name) => /^(osm.*|highway|fclass)$/.test(columnKey(name)));
  }

  /** Null for a line that says it is no road. */
  read(values: unknown[]): Line | null {
    const tags: Tags = {};
    for (const [tag, indices] of this.fields) {
      for (const index of indices) {
        const strictest = ACCESS_KEYS.includes(tag) ? strictestIn(values[index]) : undefined;
        const text = strictest ?? textOf(values[index]);
        if (tag !== 'other' || isSet(text)) tags[tag] ??= text;
      }
    }
    for (const index of this.likelyNames) {
      const text = textOf(values[index]);
      if (text && /\p{L}/u.test(text)) tags.name ??= text;
    }
    for (const [tag, value] of otherTagsIn(values[this.otherTags]))
      if (tag === 'maxspeed' || PLAIN_TAGS.includes(tag)) tags[tag] ??= value;
    if (this.isInMph && /\d$/.test(tags.maxspeed ?? '')) tags.maxspeed += ' mph';
    const kind = tags.highway && wordKey(tags.highway);
    const highway = (tags.highway = OTHER_KINDS.get(kind?.replaceAll(' ', '_')) ?? kind);
    if (!highway) return tags.other ? null : describeWay(tags, this.speeds);
    if (HIGHWAYS.includes(highway) || WALKED_ONLY.includes(highway))
      return describeLine(tags, this.speeds);
    return NOT_BUILT.test(highway) ? null : describeWay(tags, this.speeds);
  }
}

export const isOverture = (properties: object): boolean =>
  'subtype' in properties &&
  ['connectors', 'connector_ids', 'road_flags', 'names', 'names.primary'].some(
    (key) => key in properties,
  );
