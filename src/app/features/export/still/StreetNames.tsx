import type { FeatureCollection, LineString } from 'geojson';
import { type ReactNode, useEffect, useState } from 'react';
import type { Findings } from '../../../shared/findings/findings';
import { FONTS, isAlive, type MapHandle, useMap } from '../../../shared/map/context';
import { collect } from '../../../shared/map/features';
import { type LayerSet, useLayers, useMapEvent } from '../../../shared/map/hooks';
import { NAME_FILTERS } from '../../../shared/map/layers/baseStyle';
import type { LngLat } from '../../../shared/map/projection';
import { roadFeatures } from '../../../shared/map/roadFeatures';
import { takenByMarks } from './marks';
import { font } from './pen';
import { sizeOf } from './photograph';
import { placeNames, type Street } from './placeNames';

/** From this zoom on side streets are named too, and names go before all else. */
const STREET_ZOOM = 14.5;
const [NEAR_SIZE, FAR_SIZE] = [11.5, 9.5];
/** Of a frame seen from afar, this many square pixels get one name. */
const ROOM_FOR_A_NAME = 14_000;
/** MapLibre fits a name to its line at a whole zoom, where the line can be half as long. */
const BEYOND_ENDS = [-0.6, 1.6];

const NAMES: LayerSet = {
  id: 'framed-names',
  source: { tolerance: 0, buffer: 512 },
  layers: (palette) =>
    [true, false].map((isNear) => ({
      id: isNear ? 'near-names' : 'far-names',
      level: isNear ? 'marks' : 'labels',
      type: 'symbol',
      ...(isNear ? { minzoom: STREET_ZOOM } : { maxzoom: STREET_ZOOM }),
      layout: {
        'symbol-placement': 'line-center',
        'text-field': ['get', 'name'],
        'text-font': FONTS.medium,
        'text-size': isNear ? NEAR_SIZE : FAR_SIZE,
        'text-allow-overlap': isNear,
      },
      paint: {
        'text-color': palette.streetLabel,
        'text-halo-color': palette.halo,
        'text-halo-width': 1.8,
      },
    })),
};

/** The sites' own streets first, and then the widest and longest. */
function streetsInView(
  { map, city }: MapHandle,
  { solution }: Findings,
  isNear: boolean,
): Street[] {
  const pen = document.createElement('canvas').getContext('2d')!;
  pen.font = font(500, isNear ? NEAR_SIZE : FAR_SIZE);
  const own = new Set(solution.sites.flatMap((site) => [site.street, site.crossStreet]));
  const [[west, south], [east, north]] = map.getBounds().toArray();
  const streets = new Map<string, Street & { worth: number }>();
  for (const { properties, geometry } of roadFeatures(city.network).features) {
    const { name, rank } = properties as { name: string; rank: number };
    if (!name || !(isNear || rank <= 2 || own.has(name))) continue;
    const line = (geometry as LineString).coordinates as LngLat[];
    const misses = (axis: number, least: number, most: number): boolean =>
      line.every((point) => point[axis] < least) || line.every((point) => point[axis] > most);
    if (misses(0, west, east) || misses(1, south, north)) continue;
    const street = streets.get(name) ?? {
      name,
      length: pen.measureText(name).width,
      lines: [],
      worth: own.has(name) ? 1e9 : 0,
    };
    const points = line.map((point) => map.project(point));
    street.lines.push(points);
    street.worth += points[0].dist(points.at(-1)!) / rank ** 2;
    streets.set(name, street);
  }
  return [...streets.values()].sort((a, b) => b.worth - a.worth);
}

function nameFeatures(handle: MapHandle, findings: Findings): FeatureCollection {
  const { map } = handle;
  const size = sizeOf(map);
  const isNear = map.getZoom() >= STREET_ZOOM;
  const names = placeNames(
    streetsInView(handle, findings, isNear),
    size,
    takenByMarks(handle, findings, size),
    ((isNear ? 2 : 1) * size[0] * size[1]) / ROOM_FOR_A_NAME,
  );
  return collect(
    names.map(({ name, ends: [from, to] }) => ({
      type: 'Feature',
      properties: { name },
      geometry: {
        type: 'LineString',
        coordinates: BEYOND_ENDS.map((share) =>
          map
            .unproject([from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)])
            .toArray(),
        ),
      },
    })),
  );
}

/** Paper cannot be moved, so the streets in the frame get their names inside it. */
export function StreetNames({ findings }: { findings: Findings }): ReactNode {
  const handle = useMap();
  const { map } = handle;
  const [names, setNames] = useState(() => nameFeatures(handle, findings));
  useMapEvent('moveend', () => setNames(nameFeatures(handle, findings)));
  useLayers(NAMES, names);
  // The map's own labels are left with the streets that are too bent for these.
  useEffect(() => {
    if (!isAlive(map)) return;
    const named = names.features.map(({ properties }) => properties!.name as string);
    for (const [layer, filter] of Object.entries(NAME_FILTERS))
      map.setFilter(layer, ['all', filter, ['!', ['in', ['get', 'name'], ['literal', named]]]]);
  }, [map, names]);
  return null;
}
