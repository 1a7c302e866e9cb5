import { nearestAddress } from '../addresses/nearest';
import { neighbourhoodAt } from '../city/neighbourhood';
import { pointAt, wayAt, wayOf } from '../network/geometry';
import { distanceTo, type Paths, readPaths } from '../network/paths';
import { hasFrontage, ROAD_KINDS, type Point, type Position } from '../network/types';
import { asIfMetres, toTicks, type IndexedCity } from './indexed-city';
import { onStreets, streetsOf } from './on-streets';

/** A point on the network, and what people call it. */
export interface Where extends Point {
  position: Position;
  street: string | null;
  /** The nearest street of another name. */
  crossStreet: string | null;
  /** The nearest house number on `street`, with the street, as the town writes it. */
  address: string | null;
  neighbourhood: string | null;
}

/** A cross street is mostly within the first, which spares a look as far as the second. */
const CROSS_STREET_METRES = [100, 500];

interface Street {
  name: string;
  distance: number;
  /** Lower for bigger roads. */
  rank: number;
}

/** Every position that names the same point: a junction lies on each edge that meets there. */
export function aliases(city: IndexedCity, position: Position): Position[] {
  const { edgeFrom, edgeTo, edgeLength } = city.network;
  const { edge, offset } = position;
  if (offset > 0 && offset < edgeLength[edge]) return [position];
  const vertex = offset === 0 ? edgeFrom[edge] : edgeTo[edge];
  const { firstLink, linkEdge } = city.graph();
  return Array.from(linkEdge.subarray(firstLink[vertex], firstLink[vertex + 1]), (other) => ({
    edge: other,
    offset: edgeFrom[other] === vertex ? 0 : edgeLength[other],
  })).concat(position);
}

/** The names of the streets around a position, nearest first by road, then biggest first. */
function streetsWithin({ network }: IndexedCity, paths: Paths, limit: number): Street[] {
  const { graph } = paths;
  const edges = new Set(paths.origins.keys());
  for (const vertex of paths.settled) {
    for (let link = graph.firstLink[vertex]; link < graph.firstLink[vertex + 1]; link++) {
      edges.add(graph.linkEdge[link]);
    }
  }
  const streets: Street[] = [];
  for (const edge of edges) {
    for (let point = network.firstPoint[edge]; point < network.firstPoint[edge + 1] - 1; point++) {
      const way = wayOf(network, point);
      if (!way.name || !hasFrontage(way)) continue;
      const distance = Math.min(
        distanceTo(paths, { edge, offset: network.pointOffset[point] }),
        distanceTo(paths, { edge, offset: network.pointOffset[point + 1] }),
      );
      if (distance <= limit)
        streets.push({ name: way.name, distance, rank: ROAD_KINDS.indexOf(way.kind) });
    }
  }
  return streets.sort(
    (a, b) => a.distance - b.distance || a.rank - b.rank || (a.name < b.name ? -1 : 1),
  );
}

function streetsNear(city: IndexedCity, position: Position): Street[] {
  let streets: Street[] = [];
  for (const metres of CROSS_STREET_METRES) {
    const limit = toTicks(city, asIfMetres(city, metres));
    streets = readPaths(city.graph(), [position], limit, (paths) =>
      streetsWithin(city, paths, limit),
    );
    if (streets.some(({ name }) => name !== streets[0].name)) break;
  }
  return streets;
}

/** Says where a position is, as a person would. */
export function addressOf(city: IndexedCity, position: Position): Where {
  const named = nameOf(streetsOf(city), onStreets(city, position));
  return { ...named, ...pointAt(city.network, position), position };
}

function nameOf(city: IndexedCity, position: Position): Where {
  const { network, addresses } = city;
  const point = pointAt(network, position);
  const neighbourhood = neighbourhoodAt(city.background, point);
  const where = { ...point, position, address: null, neighbourhood };
  if (!network.ways.some(({ name }) => name)) return { ...where, street: null, crossStreet: null };
  const near = streetsNear(city, position);
  // At a junction the streets tie, and the name must not depend on which edge the search came by.
  const atJunction = near[0]?.distance === 0;
  const street = atJunction ? near[0].name : wayAt(network, position).name;
  return {
    ...where,
    street,
    crossStreet: near.find(({ name }) => name !== street)?.name ?? null,
    address: addresses && street ? nearestAddress(addresses, street, where) : null,
  };
}
