import type { Way } from '../../engine/network/types';
import { cleanText, columnKey, isMissing, wordKey } from '../input';
import { isSet, type Tags } from '../osm/tags';
import { describeWay, HIGHWAYS, isRoad } from '../osm/way-tags';

/** The OpenStreetMap tag that each column or property stands for. The earlier name wins. */
const TAG_NAMES = {
  name: ['name', 'streetname', 'roadname', 'fullname', 'street', 'stname'],
  highway: ['highway', 'fclass', 'class', 'roadclass'],
  ref: ['ref'],
  bridge: ['bridge'],
  tunnel: ['tunnel'],
  junction: ['junction'],
  access: ['access'],
  footway: ['footway'],
  area: ['area'],
  /** Marks a line in a mixed export as something other than a road. */
  other: ['waterway', 'railway', 'barrier', 'power', 'natural', 'boundary', 'aeroway', 'building'],
};

const NOT_BUILT = /^(proposed|planned|construction|abandoned|razed|platform|raceway|corridor)$/;

/** OSMnx merges ways, and lists their values as `['a', 'b']`. The first stands for all. */
function textOf(value: unknown): string | undefined {
  const first: unknown = Array.isArray(value) ? value[0] : value;
  if (first === undefined || typeof first === 'object') return undefined;
  const text = cleanText(String(first));
  return isMissing(text) ? undefined : (/^\[(['"])(.*?)\1[,\]]/.exec(text)?.[2] ?? text);
}

/** Reads ways from records that have these field names. */
export class WayReader {
  private readonly fields: [tag: string, indices: number[]][];

  constructor(names: string[]) {
    const keys = names.map(columnKey);
    this.fields = Object.entries(TAG_NAMES)
      .map(([tag, wanted]): [string, number[]] => [
        tag,
        wanted.map((key) => keys.indexOf(key)).filter((index) => index >= 0),
      ])
      .filter(([, indices]) => indices.length > 0);
  }

  /** Whether the records use OpenStreetMap's words, and so must carry its credit. */
  static isFromOsm(names: string[]): boolean {
    return names.some((name) => /^(osm.*|highway|fclass)$/.test(columnKey(name)));
  }

  /** Null for a line that says it is no road. */
  read(values: unknown[]): Way | null {
    const tags: Tags = {};
    for (const [tag, indices] of this.fields) {
      for (const index of indices) {
        const text = textOf(values[index]);
        if (tag !== 'other' || isSet(text)) tags[tag] ??= text;
      }
    }
    const highway = (tags.highway = tags.highway && wordKey(tags.highway));
    if (!highway) return tags.other ? null : describeWay(tags);
    const unused = HIGHWAYS.includes(highway) ? !isRoad(tags) : NOT_BUILT.test(highway);
    return unused ? null : describeWay(tags);
  }
}
