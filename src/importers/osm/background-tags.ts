import type { AREA_KINDS, LABEL_KINDS, LINE_KINDS } from '../../engine/city/types';
import { byValue, isSet, type Tags } from './tags';

export type AreaKind = (typeof AREA_KINDS)[number];
type LineKind = (typeof LINE_KINDS)[number];
type LabelKind = (typeof LABEL_KINDS)[number];

const AREAS = Object.entries({
  natural: byValue<AreaKind>({
    water: 'water bay strait',
    wood: 'wood scrub wetland',
    park: 'grassland',
    sand: 'sand beach',
  }),
  waterway: byValue<AreaKind>({ water: 'riverbank dock' }),
  leisure: byValue<AreaKind>({ park: 'park garden golf_course common pitch recreation_ground' }),
  landuse: byValue<AreaKind>({
    water: 'reservoir basin',
    park: 'grass recreation_ground village_green meadow cemetery allotments',
    wood: 'forest orchard',
    built: 'residential retail commercial',
    works: 'industrial railway port military garages landfill',
  }),
  aeroway: byValue<AreaKind>({ works: 'aerodrome' }),
});

const LABELS = byValue<LabelKind>({
  city: 'city',
  town: 'town village',
  district: 'suburb borough',
  neighbourhood: 'quarter neighbourhood hamlet',
});

/** How the map fills an outline with these tags, if at all. */
export function areaKindOf(tags: Tags): AreaKind | undefined {
  if (isSet(tags.building)) return 'building';
  for (const [key, kinds] of AREAS) {
    const kind = kinds.get(tags[key]);
    if (kind) return kind;
  }
  return undefined;
}

/** How the map draws a line with these tags, if at all. */
export function lineKindOf(tags: Tags): LineKind | undefined {
  if (tags.natural === 'coastline') return 'coast';
  if (isSet(tags.tunnel)) return undefined;
  if (/^(river|stream|canal|tidal_channel)$/.test(tags.waterway ?? '')) return 'river';
  return /^(rail|light_rail|narrow_gauge)$/.test(tags.railway ?? '') ? 'rail' : undefined;
}

export const labelKindOf = (tags: Tags): LabelKind | undefined =>
  tags.name ? LABELS.get(tags.place) : undefined;
