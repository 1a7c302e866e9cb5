import type { Map as MapLibre } from 'maplibre-gl';
import type { City } from '../../../../engine/city/types';
import { boxOf } from '../../../../engine/network/box';
import type { Box, Network, Point } from '../../../../engine/network/types';
import { framing } from '../../../shared/findings/effects';
import type { Findings } from '../../../shared/findings/findings';
import { changeMarksOf } from '../../../shared/findings/legend/changes';
import type { Camera } from '../../../shared/map/createMap';
import { projectionOf } from '../../../shared/map/projection';
import type { Size } from './pen';
import { sizeOf } from './photograph';

/** Two or three blocks across a small frame, where every street has its name. */
const STREET_ZOOM = 16.2;
/** The same on a plane of 10,000 junctions, which is drawn at one size whatever its unit. */
const PLANE_ZOOM = 14.4;

/** The sites, the stores that change, the premises, and what the answers are about. Without any, a map opens as usual. */
export function overviewOf(city: City, ...all: Findings[]): Box | undefined {
  const points = all.flatMap(({ scenario, solution, effects, pulls, entries }) => [
    ...solution.sites,
    ...changeMarksOf(city, { scenario, solution }),
    ...(effects ? framing(effects) : pulls.places),
    ...entries.filter(({ spot }) => spot),
  ]);
  return points.length > 0 ? boxOf(points) : undefined;
}

export function closeUpOf(network: Network, { x, y }: Point): Camera {
  const onPlane = PLANE_ZOOM + Math.log2(network.vertexCount / 10_000) / 2;
  return {
    center: projectionOf(network).toMap(x, y),
    zoom: network.geographic ? STREET_ZOOM : Math.max(9, onPlane),
  };
}

/** Shows at least what another map does. */
export function viewLike(map: MapLibre, [width, height]: Size): Camera {
  const [ownWidth, ownHeight] = sizeOf(map);
  const growth = Math.min(width / ownWidth, height / ownHeight);
  return { center: map.getCenter().toArray(), zoom: map.getZoom() + Math.log2(growth) };
}
