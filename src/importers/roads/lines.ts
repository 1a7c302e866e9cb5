import type { Box, Point } from '../../engine/network/types';
import { inBox } from '../../engine/network/box';
import { isInDegrees } from '../geometry/box';
import { LineNetwork } from '../geometry/line-network';
import { partsOf, type Shape, shapeOf } from '../geometry/shapes';
import { checkLimit, checkRoadSize, columnKey, excerptOf, isMissing, LIMITS } from '../input';
import { asArray, asNumber } from '../input/json-stream';
import { labelOf } from '../input/labels';
import { loadReader } from '../input/lazy';
import type { Feature, Layer } from '../layers/types';
import { OVERTURE_CREDIT } from '../layers/credits';
import { wrongGeometry } from '../layers/messages';
import { type PlacedBarrier, withBarriers } from '../osm/barriers';
import { OSM_CREDIT } from '../osm/credit';
import { endsOf } from '../osm/rings';
import { SpeedReader } from '../osm/speeds';
import { projectionOf } from '../projection';
import { isOverture, ROAD_MEANINGS, WayReader } from './attributes';
import { barrierIn } from './barrier-fields';
import { joinLines } from './join-lines';
import { RoadError } from './messages';
import type { OvertureNetwork } from './overture';
import { locate } from './reference-system';
import type { RoadJob, RoadResult } from './types';

/** x and y in turn, without heights. Null if a position is not a pair of numbers. */
function pathOf(line: unknown): number[] | null {
  const path: number[] = [];
  for (const position of asArray(line))
    path.push(asNumber(asArray(position)[0]), asNumber(asArray(position)[1]));
  return Array.isArray(line) && path.every((value) => Math.abs(value) < 1e12) ? path : null;
}

/** Lines are cut as they arrive, so that a file over the limits can be read in part. */
async function farTest(job: RoadJob, layer: Layer): Promise<(path: number[]) => boolean> {
  const { box, crs = layer.system } = job;
  if (!box) return () => false;
  const misses = (area: Box, path: number[]): boolean =>
    !path.some((x, at) => at % 2 === 0 && inBox(area, x, path[at + 1]));
  if (!isInDegrees(box)) return (path) => misses(box, path);
  const projection = await projectionOf(job.roads.name, crs);
  return (path) => {
    if (Math.abs(path[0]) <= 180 && Math.abs(path[1]) <= 90) return misses(box, path);
    if (!projection?.isProjected) return false;
    const placed = path.flatMap((x, at) =>
      at % 2 === 0 ? Object.values(projection.toDegrees({ x, y: path[at + 1] })) : [],
    );
    return misses(box, placed);
  };
}

/** One pass over a layer's features. */
class LineCollector {
  network: LineNetwork | OvertureNetwork | undefined;
  readonly counts = { features: 0, others: 0, lines: 0, highways: 0 };
  readonly shapes = new Set<Shape | undefined>();
  readonly fields = new Set<string>();
  /** An export of OpenStreetMap has them as points among its lines. */
  readonly barriers: PlacedBarrier[] = [];
  readonly landings: Point[] = [];
  /** The properties of the first line that hold words, and so may be its name. */
  textFields: string[] | undefined;
  private isKept = false;
  private names = '';
  readonly speeds = new SpeedReader();
  private ways = new WayReader([], this.speeds);
  private highway: string | undefined;

  constructor(
    private readonly job: RoadJob,
    private readonly isFar: (path: number[]) => boolean,
    private readonly onlyHighways: boolean,
  ) {}

  async addAll(features: Feature[]): Promise<void> {
    const isLine = ({ geometry }: Feature): boolean => shapeOf(geometry ?? {}) === 'lines';
    const first = !this.network && features.find(isLine);
    if (first && isOverture(first.properties)) {
      const overture = await loadReader(this.job.roads, () => import('./overture'));
      this.network = new overture.OvertureNetwork(this.speeds);
    }
    for (const feature of features) {
      this.isKept = false;
      this.add(feature);
      this.speeds.endRoad(this.isKept);
    }
  }

  private add({ properties, geometry }: Feature): void {
    const { name: file } = this.job.roads;
    const { counts } = this;
    const feature = ++counts.features;
    checkLimit(file, feature, 'features');
    const lines = partsOf(geometry ?? {}, 'LineString');
    // Overture's junctions, which its segments name too.
    if (lines.length === 0 && properties.type === 'connector') return;
    this.shapes.add(lines.length > 0 ? 'lines' : shapeOf(geometry ?? {}));
    if (lines.length === 0) {
      const [x, y] = (geometry?.type === 'Point' && pathOf([geometry.coordinates])) || [];
      const barrier = x !== undefined && barrierIn(Object.entries(properties));
      return void (barrier ? this.barriers.push({ ...barrier, x, y }) : counts.others++);
    }
    if (properties.route === 'ferry' || properties.subtype === 'water')
      this.landings.push(...lines.flatMap((line) => endsOf(pathOf(line) ?? [])));
    this.useFields(properties);
    const isHighway = !isMissing(labelOf(properties[this.highway ?? '']) ?? '');
    const network = (this.network ??= new LineNetwork());
    const way =
      network instanceof LineNetwork ? this.ways.read(Object.values(properties)) : undefined;
    if (way === null || (this.onlyHighways && !isHighway)) return void counts.others++;
    counts.lines++;
    if (isHighway) counts.highways++;
    for (const line of lines) {
      const path = pathOf(line);
      if (!path) throw new RoadError({ code: 'bad-position', file, feature });
      if (this.isFar(path)) continue;
      this.isKept = true;
      if (network instanceof LineNetwork) network.addLine(path, way!);
      else if (!network.addLine(path, properties)) counts.others++;
    }
    checkRoadSize(file, network.x.length, network.count);
  }

  /** Features nearly always have the same properties as the last, so their reader is kept. */
  private useFields(properties: Feature['properties']): void {
    const names = Object.keys(properties);
    this.textFields ??= names.filter((name) =>
      /\p{L}{2}.* \S/u.test(labelOf(properties[name]) ?? ''),
    );
    if (names.join() === this.names) return;
    [this.names, this.ways] = [names.join(), new WayReader(names, this.speeds, this.job.columns)];
    this.highway = names.find((name) => columnKey(name) === 'highway');
    for (const name of names) if (this.fields.size < LIMITS.columns) this.fields.add(name);
  }
}

function checkColumns({ roads, columns = {} }: RoadJob, fields: string[]): void {
  for (const [column, meaning] of Object.entries(columns)) {
    const isThere = fields.some((field) => columnKey(field) === columnKey(column));
    if (!isThere || !ROAD_MEANINGS.includes(meaning))
      throw new RoadError({ code: 'road-column-unknown', file: roads.name, column, meaning });
  }
}

/** The roads among the features of a layer, in whatever format and projection. */
export async function readLines(job: RoadJob, layer: Layer): Promise<RoadResult> {
  const { name: file } = job.roads;
  const isFar = await farTest(job, layer);
  const collect = async (onlyHighways: boolean): Promise<LineCollector> => {
    const collector = new LineCollector(job, isFar, onlyHighways);
    const scan = { onProgress: job.reading(job.roads).onProgress, box: job.box };
    for await (const batch of layer.batches(scan)) await collector.addAll(batch);
    return collector;
  };
  let found = await collect(false);
  // An export of OpenStreetMap also has bus routes and borders, with any tag but `highway`.
  const { lines, highways } = found.counts;
  if (highways < lines && highways * 2 > lines) found = await collect(true);

  const { network = new LineNetwork(), counts, shapes, textFields = [] } = found;
  const fields = [...found.fields];
  if (counts.features > 0 && !shapes.has('lines'))
    throw wrongGeometry(file, [...shapes].find(Boolean) ?? 'none', ['lines']);
  checkColumns(job, fields);
  if (counts.others > 0)
    job.notices.push({ code: 'not-roads', file, count: counts.others, kind: 'feature' });
  job.notices.push(...found.speeds.notices(file));
  const { speedsInDoubt } = new WayReader(fields, found.speeds, job.columns);
  const { roads: drawn, system, place } = await locate(job, network.finish(), layer.system);
  const located = { ...drawn, landings: found.landings.map((at) => place?.(at) ?? at) };
  const barriers = found.barriers.map((barrier) => ({ ...barrier, ...place?.(barrier) }));
  if (textFields.length > 0 && located.ways.length > 0 && !located.ways.some(({ name }) => name))
    job.notices.push({ code: 'streets-unnamed', file, columns: excerptOf(textFields) });
  if (!located.geographic && !job.crs) job.notices.push({ code: 'system-unstated', file });
  if (!(network instanceof LineNetwork))
    return {
      ...withBarriers(located, barriers),
      system,
      credits: [OSM_CREDIT, OVERTURE_CREDIT],
    };
  const { roads, notices } = joinLines(file, located, job.joinCrossings);
  job.notices.push(...notices);
  const credits = WayReader.isFromOsm(fields) ? [OSM_CREDIT] : [];
  return { ...withBarriers(roads, barriers), system, credits, speedsInDoubt };
}
