import type { Background, PlaceInput, Retired } from '../../engine/city/types';
import { lazy } from '../../engine/lazy';
import type { Box, Point, RoadSource } from '../../engine/network/types';
import { checkLimit, checkRoadSize, excerptOf, wordKey } from '../input';
import { inBox } from '../../engine/network/box';
import { type AddressCollector, hasAddress } from './address-collector';
import { areaKindOf, labelKindOf } from './background-tags';
import type { OsmRelation, OsmWay } from './elements';
import type { Entrances } from './entrances';
import { type MappedPlace, mergeMappedTwice } from './mapped-twice';
import { MemberStore } from './member-store';
import type { OsmNotice } from './messages';
import type { NodeStore } from './node-store';
import { describePlace, hasClosed } from './place-tags';
import { endsOf, joinPaths, middleOf, type Path } from './rings';
import { RoadCollector } from './road-collector';
import { ExtractBackground } from './extract-background';
import { SpeedReader } from './speeds';
import type { Tags } from './tags';
import { describeLine, footwayOf } from './way-tags';

export interface Collected {
  roads: RoadSource;
  places: PlaceInput[];
  retired: Retired[];
  background: Background;
  notices: OsmNotice[];
}

/** Whether an element would be a place or a label. */
export const isPlaceOrLabel = (tags: Tags): boolean =>
  Boolean(describePlace(tags) ?? labelKindOf(tags));

const isWantedArea = (tags: Tags): boolean =>
  tags.type === 'multipolygon' && Boolean(areaKindOf(tags) || isPlaceOrLabel(tags));

const isSquare = (tags: Tags): boolean =>
  tags.type === 'multipolygon' && footwayOf({ ...tags, area: 'yes' }) === 'square';

/** Sorts elements into roads, places and the background, once all the nodes are in the store. */
export class ElementCollector {
  private readonly roads: RoadCollector;
  private readonly background = new ExtractBackground();
  private readonly speeds = new SpeedReader();
  private readonly members = new MemberStore();
  private readonly relations: OsmRelation[] = [];
  private readonly places = new Map<string, MappedPlace>();
  private readonly landings: Point[] = [];
  private readonly closed = new Map<string, Retired>();

  constructor(
    private readonly fileName: string,
    private readonly store: NodeStore,
    private readonly box: Box | undefined,
    private readonly addresses: AddressCollector,
    private readonly entrances: Entrances,
  ) {
    this.roads = new RoadCollector(store, box);
  }

  addPlaceOrLabel(id: string, tags: Tags, at: Point, outline?: Path[]): void {
    if (!inBox(this.box ?? [-180, -90, 180, 90], at.x, at.y)) return;
    this.background.builder.addLabel(tags, at);
    const place = describePlace(tags);
    if (place && hasClosed(tags)) this.closed.set(id, { id, name: place.name });
    // Overpass may give a building a second time, as its centre alone.
    else if (place && (outline || !this.places.get(id)?.outline))
      this.places.set(id, { id, ...place, ...this.entrances.hintsFor(tags, outline), at, outline });
    checkLimit(this.fileName, this.places.size, 'places');
  }

  addWay({ id, nodes: ids, tags, centre }: OsmWay): void {
    const nodes = ids.map((node) => this.store.find(node));
    if (tags.highway && /[^a-z_]/.test(tags.highway)) tags.highway = wordKey(tags.highway);
    const line = describeLine(tags, this.speeds);
    if (line) {
      const before = this.roads.drawing.count;
      this.roads.add(nodes, line);
      this.speeds.endRoad(this.roads.drawing.count > before);
      checkRoadSize(this.fileName, this.roads.drawing.x.length, this.roads.drawing.count);
    }
    if (nodes.every((node) => node < 0)) {
      if (centre) this.addPlaceOrLabel(`w${id}`, tags, centre);
      if (centre && hasAddress(tags)) this.addresses.add(tags, centre);
      return;
    }
    this.members.add(id, nodes);
    const runs = lazy(() => this.runs(nodes));
    if (tags.route === 'ferry') this.landings.push(...runs().flatMap(endsOf));
    if (isPlaceOrLabel(tags)) this.addPlaceOrLabel(`w${id}`, tags, middleOf(runs()), runs());
    if (hasAddress(tags)) this.addresses.add(tags, middleOf(runs()));
    this.background.addWay(tags, runs, ids[0] === ids.at(-1));
  }

  addRelation(relation: OsmRelation): void {
    const { tags } = relation;
    if (isWantedArea(tags) || hasAddress(tags) || isSquare(tags)) this.relations.push(relation);
  }

  finish(): Collected {
    this.resolveRelations();
    const roads = { ...this.roads.finish(), landings: this.landings };
    const { background, notices: drawing } = this.background.finish(roads);
    const { places, retired: merged } = mergeMappedTwice([...this.places.values()]);
    const [file, closed] = [this.fileName, [...this.closed.values()]];
    const { missing } = this.roads;
    const notices = [...this.speeds.notices(file), ...drawing];
    if (missing.nodes > 0) notices.unshift({ code: 'missing-nodes', file, ...missing });
    if (merged.length > 0) notices.push({ code: 'mapped-twice', file, count: merged.length });
    const names = excerptOf(closed.map(({ name }) => name!));
    if (closed.length > 0) notices.push({ code: 'closed-left-out', file, names });
    return { roads, places, retired: [...merged, ...closed], background, notices };
  }

  private resolveRelations(): void {
    const wanted = new Set(this.relations.flatMap(({ ways }) => ways.map((way) => way.id)));
    const members = this.members.select(wanted);
    for (const { id, ways, tags, centre } of this.relations) {
      const paths = (inner: boolean): Path[] =>
        ways
          .filter((way) => (way.role === 'inner') === inner)
          .flatMap((way) => this.runs(members.get(way.id) ?? []));
      if (isSquare(tags)) this.addSquare(ways.map((way) => members.get(way.id) ?? []));
      const outer = paths(false);
      const at = outer.length > 0 ? middleOf(outer) : centre;
      if (at && hasAddress(tags)) this.addresses.add(tags, at);
      if (!isWantedArea(tags)) continue;
      const hasOutline = describePlace(tags) && outer.length > 0;
      const outline = hasOutline ? joinPaths(outer, { directed: false }) : undefined;
      if (at) this.addPlaceOrLabel(`r${id}`, tags, at, outline);
      this.background.addMultipolygon(tags, outer, paths(true));
    }
  }

  /** A hole may be a building, so a square that has any is walked along its outlines alone. */
  private addSquare(outlines: Iterable<number>[]): void {
    for (const nodes of outlines)
      this.roads.add([...nodes], outlines.length > 1 ? 'pavement' : 'square');
  }

  /** The stretches of a way between its missing nodes. */
  private runs(nodes: Iterable<number>): Path[] {
    const runs: Path[] = [[]];
    for (const node of nodes) {
      if (node < 0) runs.push([]);
      else runs.at(-1)!.push(this.store.x(node), this.store.y(node));
    }
    return runs.filter((run) => run.length > 0);
  }
}
