import { decodeCity, encodeCity } from '../../src/engine/city/format';
import type { City } from '../../src/engine/city/types';
import type { Travel } from '../../src/engine/modes';
import { distanceTo, shortestPaths } from '../../src/engine/network/paths';
import { Planner } from '../../src/engine/plan/planner';
import { buildFromFiles } from '../../src/importers/build/build';
import type { Elements } from './pbf-writer';
import { toOverpass, toPbf, toXml } from './road-files';

type Tags = Record<string, string>;

export const OSM_FORMATS = [
  ['XML', toXml],
  ['PBF', toPbf],
  ['Overpass JSON', toOverpass],
] as const;

/** "east,north" in metres from a point on the equator, as longitude and latitude. */
export const lonLat = (at: string): number[] =>
  at
    .split(',')
    .map((metres, axis) => Number((Number(metres) / 111_195.08 + 10 * (1 - axis)).toFixed(7)));

/** Ways are [tags, "east,north east,north …"], and meet where they share a point. `points` tags nodes. */
export function mapOf(lines: [Tags, string][], points: Record<string, Tags> = {}): Elements {
  const ids = new Map<string, number>();
  const idOf = (at: string): number => ids.get(at) ?? ids.set(at, ids.size + 1).get(at)!;
  const ways = lines.map(([tags, path], at) => ({
    id: at + 1,
    tags,
    nodes: path.split(' ').map(idOf),
  }));
  Object.keys(points).forEach(idOf);
  const nodes = Array.from(ids, ([at, id]) => {
    const [lon, lat] = lonLat(at);
    return { id, lon, lat, tags: points[at] };
  });
  return { nodes, ways };
}

export const shop = (name: string): Tags => ({ shop: 'bakery', name });

/** The city as it is after being stored. */
export async function cityFrom(content: string | Uint8Array): Promise<City> {
  const file = new File([content as BlobPart], 'town');
  return decodeCity(encodeCity((await buildFromFiles({ roads: { file } })).city));
}

/** Minutes, or metres by distance, between two named places. */
export function tripBetween(city: City, travel: Travel, from: string, to: string): number {
  const { network, graph, over } = new Planner(city).toolsFor({ travel, traffic: 1 }).city;
  const [start, end] = [from, to]
    .map((wanted) => city.places.find(({ name }) => name === wanted)!)
    .map((place) => over?.overlay.fromStreets(place) ?? place);
  return distanceTo(shortestPaths(graph(), [start]), end) / network.ticksPerUnit;
}
