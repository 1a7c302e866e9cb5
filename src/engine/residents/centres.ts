// A census often gives an area as its centre. Left as a point, all its people would count for a site
// that barely reaches it, so each such point gets an area again: the ground that is nearest to it.
import Flatbush from 'flatbush';
import { median } from '../customers/statistics';
import { metreOf } from '../ground/grid';
import { xScaleAt } from '../network/geometry';
import type { Network, Point } from '../network/types';

/** In metres. Points that are nearer to each other are as fine as a street's blocks. */
const FINE_SPACING = 125;
/** More points than this in one town are houses. */
const MOST_CENTRES = 200_000;
/** A lone point with more people is a district, which is given the room that it needs in a dense town. */
const MOST_IN_A_BUILDING = 5000;
/** People to the square metre. */
const URBAN_DENSITY = 0.01;
const NEIGHBOURS = 12;
/** No area reaches farther than this many times the usual spacing. */
const WIDEST = 3;
/** A side is open if no neighbour lies within 40 degrees of it. */
const COSINE = Math.cos((40 * Math.PI) / 180);
const CORNERS = 16;

export interface CentredArea {
  ring: Point[];
  /** Whether the ring is only a guess on some side, because the file has no point beyond it. */
  isOpen: boolean;
}

const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
const lengthOf = ({ x, y }: Point): number => Math.hypot(x, y);

/** The part of a convex ring that is nearer to 0, 0 than to another point. */
function nearerThan(ring: Point[], other: Point): Point[] {
  const past = (at: Point): number => dot(at, other) - dot(other, other) / 2;
  return ring.flatMap((b, at) => {
    const a = ring.at(at - 1)!;
    const share = past(a) / (past(a) - past(b));
    const cut = { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
    return [...(past(a) > 0 === past(b) > 0 ? [] : [cut]), ...(past(b) > 0 ? [] : [b])];
  });
}

/** A Voronoi cell about 0, 0. On an open side it mirrors the opposite one, as in a grid. */
function cellAmong(neighbours: Point[], radius: number): CentredArea {
  const mirrored = neighbours
    .map(({ x, y }) => ({ x: -x, y: -y }))
    .filter((a) => neighbours.every((b) => dot(a, b) < COSINE * lengthOf(a) * lengthOf(b)));
  const circle = Array.from({ length: CORNERS }, (_, at) => ({
    x: radius * Math.cos((2 * Math.PI * at) / CORNERS),
    y: radius * Math.sin((2 * Math.PI * at) / CORNERS),
  }));
  return {
    ring: [...neighbours, ...mirrored].reduce(nearerThan, circle),
    isOpen: mirrored.length > 0,
  };
}

/** A few points, or ones with few people, may well be single buildings. */
function holdWholeAreas(people: number[]): boolean {
  return people.length >= 4 && median(people) >= (people.length >= 12 ? 100 : 1000);
}

/** The area that each point stands for, or null where it is only a point. The points must differ. */
export function areasAround(
  network: Network,
  points: (Point & { people: number })[],
): (CentredArea | null)[] {
  const none = points.map(() => null);
  const hasScale = network.geographic || network.unit === 'metres';
  if (!hasScale || points.length === 0 || points.length > MOST_CENTRES) return none;
  const up = metreOf(network);
  const across = up / xScaleAt(network.geographic, (network.box[1] + network.box[3]) / 2);
  const metres = points.map(({ x, y }) => ({ x: x / across, y: y / up }));
  const index = new Flatbush(points.length);
  for (const { x, y } of metres) index.add(x, y);
  index.finish();
  const around = ({ x, y }: Point, count: number): Point[] =>
    index
      .neighbors(x, y, count + 1)
      .slice(1)
      .map((at) => ({ x: metres[at].x - x, y: metres[at].y - y }));

  const gaps = metres.map((point) => around(point, 2).map(lengthOf));
  const usual = median(gaps.map(([nearest = Infinity]) => nearest));
  const regular = gaps.filter(([nearest]) => Math.abs(nearest - usual) < 0.03 * usual);
  const isGrid = points.length >= 9 && regular.length >= 0.7 * points.length;
  const areCentres = isGrid || holdWholeAreas(points.map(({ people }) => people));
  return points.map(({ x, y, people }, at) => {
    if (gaps[at][1] < FINE_SPACING || (!areCentres && people < MOST_IN_A_BUILDING)) return null;
    const neighbours = around(metres[at], NEIGHBOURS);
    const widest = (isGrid ? 1.5 : WIDEST) * Math.max(usual, FINE_SPACING);
    const radius = areCentres
      ? Math.min(lengthOf(neighbours[2]), widest)
      : Math.sqrt(people / URBAN_DENSITY / Math.PI);
    const { ring, isOpen } = cellAmong(neighbours, radius);
    return {
      ring: ring.map((corner) => ({ x: x + corner.x * across, y: y + corner.y * up })),
      isOpen: (isOpen || !areCentres) && !isGrid,
    };
  });
}
