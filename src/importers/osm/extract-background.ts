import type { Background } from '../../engine/city/types';
import type { Box, RoadSource } from '../../engine/network/types';
import { padded } from '../../engine/network/box';
import { boxAround } from '../geometry/box';
import { BackgroundBuilder } from './background-builder';
import { areaKindOf, lineKindOf } from './background-tags';
import type { OsmNotice } from './messages';
import { boxOfPaths, isClosed, joinPaths, type Path, ringContains, withHoles } from './rings';
import { seaPolygons } from './sea';
import type { Tags } from './tags';

/** More buildings than this would swamp the city file and slow the map. */
const MOST_BUILDINGS = 80_000;
/** The same for the points of everything else. */
const MOST_POINTS = 3_000_000;
/** Matching holes to outlines takes the product of their numbers. */
const MOST_HOLE_TESTS = 100_000;

/** Bridges and piers stand in the sea, but if more of the roads do, its shape is wrong. */
function floodsRoads(sea: Path[][], { x, y }: RoadSource): boolean {
  const samples = 200;
  let wet = 0;
  for (let sample = 0; sample < samples; sample++) {
    const node = Math.floor((sample * x.length) / samples);
    const holds = (ring: Path): boolean => ringContains(ring, x[node], y[node]);
    if (sea.some(([outline, ...islands]) => holds(outline) && !islands.some(holds))) wet++;
  }
  return wet > samples * 0.05;
}

/** Draws the background of an extract, whose shapes may be cut off at its edge. */
export class ExtractBackground {
  readonly builder = new BackgroundBuilder();
  private readonly coast: Path[] = [];
  private buildings = 0;
  private points = 0;

  /** `runs` are the unbroken stretches of a way, and `closed` is whether the whole way is a ring. */
  addWay(tags: Tags, runs: () => Path[], closed: boolean): void {
    const line = lineKindOf(tags);
    for (const run of line ? runs().filter((path) => path.length >= 4) : []) {
      if (line === 'coast') this.coast.push(run);
      if (this.hasRoomFor([run])) this.builder.addShape(line!, [run]);
    }
    const area = closed && areaKindOf(tags);
    if (!area || (area === 'building' && ++this.buildings > MOST_BUILDINGS)) return;
    const ring = runs().flat();
    if (!isClosed(ring)) ring.push(ring[0], ring[1]);
    if (isClosed(ring) && (area === 'building' || this.hasRoomFor([ring]))) {
      this.builder.addShape(area, [ring]);
    }
  }

  addMultipolygon(tags: Tags, outer: Path[], inner: Path[]): void {
    const area = areaKindOf(tags);
    if (!area) return;
    const joined = [outer, inner].map((paths) => joinPaths(paths, { directed: false }));
    const [outlines, holes] = joined.map((paths) => paths.filter(isClosed));
    // Water that the extract has cut has no outline to fill, but its banks still bar the way.
    for (const bank of area === 'water' ? joined[0] : [])
      if (!isClosed(bank) && bank.length >= 4 && this.hasRoomFor([bank]))
        this.builder.addShape('river', [bank]);
    if (outlines.length * holes.length > MOST_HOLE_TESTS) return;
    for (const polygon of withHoles(outlines, holes)) {
      if (this.hasRoomFor(polygon)) this.builder.addShape(area, polygon);
    }
  }

  finish(roads: RoadSource): { background: Background; notices: OsmNotice[] } {
    const sea = seaPolygons(this.coast, this.frame(roads));
    if (!floodsRoads(sea, roads)) for (const water of sea) this.builder.addShape('water', water);

    const notices: OsmNotice[] = [];
    if (this.buildings > MOST_BUILDINGS) this.builder.remove('building');
    if (this.buildings > MOST_BUILDINGS || this.points > MOST_POINTS) {
      notices.push({ code: 'background-thinned', onlyBuildings: this.points <= MOST_POINTS });
    }
    return { background: this.builder.finish(), notices };
  }

  private hasRoomFor(paths: Path[]): boolean {
    for (const path of paths) this.points += path.length / 2;
    return this.points <= MOST_POINTS;
  }

  private frame(roads: RoadSource): Box {
    const [west, south, east, north] = padded(boxOfPaths(this.coast, boxAround(roads)), 0.0001);
    return [Math.max(west, -180), Math.max(south, -90), Math.min(east, 180), Math.min(north, 90)];
  }
}
