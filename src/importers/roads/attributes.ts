import type { Way } from '../../engine/network/types';
import { cleanText, columnKey, columnWords, isMissing, wordKey } from '../input';
import { labelOf } from '../input/labels';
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

/** For a file with none of the usual names. These test a name's words. */
const STREET_NAME =
  /nam(e|es)?\b|nombre|\bnome?\b|naam|nimi|navn|namn|nazwa|stra(ss|ß)e|calle|logradouro|libelle|назван|\b(st|street) label|^full stree/;
const ANOTHER_NAME =
  /\b(from|to|left|right|l|r|alt|old|pre|suf)\b|city|town|muni|count(r)?y|state|district|type|class|layer|file|user|owner|surface/;
/** How GDAL keeps the tags that have no column. */
const TAG_PAIR = /"(bridge|tunnel|junction|access|footway|area|ref)"=>"([^"]*)"/g;

const NOT_BUILT = /^(proposed|planned|construction|abandoned|razed|platform|raceway|corridor)$/;

/** OSMnx merges ways, and lists their values as `['a', 'b']`. The first stands for all. */
function textOf(value: unknown): string | undefined {
  const text = cleanText(labelOf(value) ?? '');
  return isMissing(text) ? undefined : (/^\[(['"])(.*?)\1[,\]]/.exec(text)?.[2] ?? text);
}

/** Reads ways from records that have these field names. */
export class WayReader {
  private readonly fields: [tag: string, indices: number[]][];
  /** Those that could hold the street's name, where no usual one is there. */
  private readonly likelyNames: number[];
  private readonly otherTags: number;

  /** `given` says which fields hold the "name" and the "kind". */
  constructor(names: string[], given: Record<string, string> = {}) {
    const keys = names.map(columnKey);
    const keysFor = (meaning: string): string[] =>
      Object.keys(given).flatMap((name) => (given[name] === meaning ? columnKey(name) : []));
    const own: Record<string, string[]> = { name: keysFor('name'), highway: keysFor('kind') };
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
    for (const index of this.likelyNames) {
      const text = textOf(values[index]);
      if (text && /\p{L}/u.test(text)) tags.name ??= text;
    }
    for (const [, tag, value] of String(values[this.otherTags] ?? '').matchAll(TAG_PAIR))
      tags[tag] ??= value;
    const highway = (tags.highway = tags.highway && wordKey(tags.highway));
    if (!highway) return tags.other ? null : describeWay(tags);
    const unused = HIGHWAYS.includes(highway) ? !isRoad(tags) : NOT_BUILT.test(highway);
    return unused ? null : describeWay(tags);
  }
}

export const isOverture = (properties: object): boolean =>
  'subtype' in properties &&
  ['connectors', 'connector_ids', 'road_flags', 'names', 'names.primary'].some(
    (key) => key in properties,
  );
