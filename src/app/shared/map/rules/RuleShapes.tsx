import type { Feature, FeatureCollection } from 'geojson';
import { type ReactNode, useEffect, useMemo } from 'react';
import { boxOf } from '../../../../engine/network/box';
import type { City } from '../../../../engine/city/types';
import type { Line } from '../../../../engine/questions/types';
import type { Area, Rules } from '../../../../engine/scenario/scenario';
import { zonePasses } from '../../../../engine/scenario/zones';
import { caseless } from '../../../../engine/text/fold';
import { AREA_KINDS, cornersOf } from '../../scenario/areas';
import { formatRent } from '../../scenario/describeRules';
import { isAlive, useMap } from '../context';
import { collect, linesFeature, pointFeature } from '../features';
import { useLayers } from '../hooks';
import type { Projection } from '../projection';
import { ruleColours } from './colours';
import { ALLOWED_LAYERS, AREA_LAYERS, HATCH, RULE_PLACE_LAYERS } from './ruleStyle';

const HATCH_PIXELS = 16;

function drawHatch(colour: string): ImageData {
  const size = HATCH_PIXELS;
  const pen = new OffscreenCanvas(size, size).getContext('2d', { willReadFrequently: true })!;
  pen.strokeStyle = `${colour}55`;
  pen.lineWidth = 2;
  for (const shift of [-size, 0, size])
    pen.stroke(new Path2D(`M${shift} ${size}l${size} -${size}`));
  return pen.getImageData(0, 0, size, size);
}

/** The name is a point of its own, since a polygon would be named once in every tile. */
function areaFeatures(projection: Projection, area: Area, kind: string, name: string): Feature[] {
  const coordinates = area.polygons.map((rings) =>
    rings.map((ring) => [...ring, ring[0]].map(([x, y]) => projection.toMap(x, y))),
  );
  if (coordinates.length === 0) return [];
  const [west, south, east, north] = boxOf(cornersOf([area]));
  const middle = { x: (west + east) / 2, y: (south + north) / 2 };
  return [
    { type: 'Feature', properties: { kind }, geometry: { type: 'MultiPolygon', coordinates } },
    pointFeature(projection, middle, { kind: 'name', name }),
  ];
}

function allAreaFeatures(projection: Projection, rules: Rules): FeatureCollection {
  const zones = rules.zones.flatMap((zone) => {
    const facts = [zone.rent !== undefined && formatRent(zone.rent), zone.use].filter(Boolean);
    const kind = zonePasses(zone, rules) ? 'zones' : 'failingZones';
    return areaFeatures(projection, zone, kind, `${zone.name}\n${facts.join(' · ')}`);
  });
  const areas = AREA_KINDS.flatMap((kind) =>
    rules[kind].flatMap((area) => areaFeatures(projection, area, kind, area.name)),
  );
  return collect([...zones, ...areas]);
}

function placeFeatures(city: City, projection: Projection, rules: Rules['distances']): Feature[] {
  return rules.flatMap(({ kind, category }) =>
    city.places
      .filter((place) => caseless(place.category) === caseless(category))
      .map((place) => pointFeature(projection, place, { kind })),
  );
}

/** A scenario's areas, zones and allowed streets, on any map. */
export function RuleShapes({
  rules,
  allowed,
}: {
  rules: Rules;
  allowed: Line[] | null;
}): ReactNode {
  const { map, city, projection, palette } = useMap();
  useEffect(() => {
    if (!isAlive(map)) return;
    const hatch = drawHatch(ruleColours(palette).keepOut);
    if (map.hasImage(HATCH)) map.updateImage(HATCH, hatch);
    else map.addImage(HATCH, hatch, { pixelRatio: 2 });
  }, [map, palette]);
  useLayers(
    AREA_LAYERS,
    useMemo(() => allAreaFeatures(projection, rules), [projection, rules]),
  );
  useLayers(
    ALLOWED_LAYERS,
    useMemo(
      () => collect(allowed?.map((line) => linesFeature(projection, [line])) ?? []),
      [projection, allowed],
    ),
  );
  useLayers(
    RULE_PLACE_LAYERS,
    useMemo(
      () => collect(placeFeatures(city, projection, rules.distances)),
      [city, projection, rules.distances],
    ),
  );
  return null;
}
