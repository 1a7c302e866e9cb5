import type { Addresses } from '../addresses/types';
import type { Fault } from '../messages';
import { FAR } from '../network/ticks';
import type { Footways, Network } from '../network/types';
import type { Tree } from '../tree/types';
import type { City, Residents, ResidentsColumn } from './types';

type Part = Extract<Fault, { code: 'city-inconsistent' }>['part'];

function allBelow(values: Int32Array, limit: number): boolean {
  for (let at = 0; at < values.length; at++)
    if (values[at] < 0 || values[at] >= limit) return false;
  return true;
}

/** Whether `first` divides `total` items into runs of at least `least`. */
function divides(first: Int32Array, total: number, least = 0): boolean {
  for (let at = 1; at < first.length; at++) if (first[at] - first[at - 1] < least) return false;
  return first[0] === 0 && first.at(-1) === total;
}

const allOfLength = (length: number, ...arrays: ArrayLike<unknown>[]): boolean =>
  arrays.every((array) => array.length === length);

function roadsFit(network: Network): boolean {
  const { edgeFrom, edgeTo, edgeLength, firstPoint, pointX, vertexCount } = network;
  return (
    allOfLength(firstPoint.length - 1, edgeFrom, edgeTo, edgeLength) &&
    allOfLength(pointX.length, network.pointY, network.pointOffset, network.pointWay) &&
    divides(firstPoint, pointX.length, 2) &&
    allBelow(edgeFrom, vertexCount) &&
    allBelow(edgeTo, vertexCount) &&
    allBelow(edgeLength, FAR) &&
    allBelow(network.pointWay, network.ways.length)
  );
}

function treeFits(tree: Tree, { vertexCount, edgeLength }: Network): boolean {
  const { parent, right, edgeStart, edgeEnd, ownedStart, ownedEnd, borderVertex } = tree;
  const nodeCount = tree.firstBorder.length - 1;
  return (
    allOfLength(nodeCount, parent, right, edgeStart, edgeEnd, ownedStart, ownedEnd) &&
    allOfLength(nodeCount, tree.high, tree.maxEdge) &&
    allOfLength(borderVertex.length, tree.borderFar, tree.borderRadius) &&
    allOfLength(tree.arcHead.length, tree.arcLength) &&
    allOfLength(vertexCount + 1, tree.firstArc) &&
    divides(tree.firstBorder, borderVertex.length) &&
    divides(tree.firstArc, tree.arcHead.length) &&
    [borderVertex, tree.arcHead].every((vertices) => allBelow(vertices, vertexCount)) &&
    [ownedStart, ownedEnd].every((vertices) => allBelow(vertices, vertexCount + 1)) &&
    [edgeStart, edgeEnd].every((edges) => allBelow(edges, edgeLength.length + 1)) &&
    tree.roots.length > 0 &&
    tree.roots.every((root) => parent[root] === -1) &&
    parent.every((above, node) => above < node) &&
    right.every(
      (child, node) =>
        child === -1 || (child > node + 1 && parent[child] === node && parent[node + 1] === node),
    )
  );
}

const footwaysFit = ({ x, y, streetPoint, from, to }: Footways, { pointX }: Network): boolean =>
  allOfLength(x.length, y, streetPoint) &&
  allOfLength(from.length, to) &&
  [from, to].every((nodes) => allBelow(nodes, x.length)) &&
  streetPoint.every((point) => point >= -1 && point < pointX.length) &&
  x.every((east, node) => Math.abs(east) <= 180 && Math.abs(y[node]) <= 90);

const columnFits = (
  { values, known = values.map(() => 1) }: ResidentsColumn,
  points: number,
): boolean =>
  allOfLength(points, values, known) &&
  values.every(Number.isFinite) &&
  known.every((share) => share >= 0 && share <= 1);

const residentsFit = (
  { edge, offset, people, columns = [] }: Residents,
  { edgeLength }: Network,
): boolean =>
  allOfLength(edge.length, offset, people) &&
  columns.every((column) => columnFits(column, edge.length)) &&
  offset.every((along, at) => along >= 0 && along <= edgeLength[edge[at]]) &&
  people.every((count) => count >= 0 && count < Infinity);

const addressesFit = ({ streets, firstDoor, number, suffix, suffixes, x, y }: Addresses): boolean =>
  allOfLength(firstDoor.length - 1, streets) &&
  allOfLength(number.length, suffix, x, y) &&
  divides(firstDoor, number.length) &&
  allBelow(suffix, suffixes.length);

/**
 * Names the part of a city whose indices lead nowhere, if any. A checksum catches accidents;
 * this keeps a file from another writer from sending the search round in circles.
 */
export function findInconsistency({
  network,
  tree,
  footways,
  places,
  residents,
  addresses,
  background,
}: City): Part | null {
  if (!roadsFit(network) || (footways && !footwaysFit(footways, network))) return 'roads';
  if (!treeFits(tree, network)) return 'tree';
  if (!places.every(({ edge, offset }) => offset <= network.edgeLength[edge])) return 'places';
  if (residents && !residentsFit(residents, network)) return 'residents';
  if (addresses && !addressesFit(addresses)) return 'addresses';
  const shapesFit = background.shapes.every(
    ({ firstRing, firstPoint, coordinates }) =>
      divides(firstRing, firstPoint.length - 1) && divides(firstPoint, coordinates.length / 2),
  );
  return shapesFit ? null : 'background';
}
