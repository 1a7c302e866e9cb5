import type { RoadSource } from '../../../engine/network/types';
import { checkRoadSize, type InputFile } from '../../input';
import { boxAround } from '../../geometry/box';
import type { Lines } from '../../geometry/segments';
import { plainlyDegrees } from '../degrees';
import { forEachLine, type RoadRow } from '../fields';
import { Graph, UNNAMED } from '../graph';
import { RoadError } from '../messages';
import { ArcPairing } from '../arc-pairing';
import type { RoadJob, RoadResult } from '../types';

/** Reads the lines that start with `layout`'s letter, and holds the file to the count that it states. */
async function readRecords(
  job: RoadJob,
  file: InputFile,
  layout: 'v id x y' | 'a from to length',
  visit: (line: RoadRow) => void,
): Promise<void> {
  const [letter] = layout;
  let [stated, found] = [NaN, 0];
  await forEachLine(file, job.reading(file), (line) => {
    const first = line.fields[0].toLowerCase();
    if (first === 'c') return;
    if (first === 'p') {
      stated = line.number(line.fields.length - 1, 'count');
      return file === job.nodes ? checkRoadSize(file.name, stated, 0) : undefined;
    }
    line.expect(layout, first === letter ? 4 : -1);
    found++;
    visit(line);
  });
  if (Number.isNaN(stated) || stated === found) return;
  throw new RoadError({ code: 'rows-miscounted', file: file.name, letter, stated, found });
}

/** The challenge's files give millionths of a degree. Smaller numbers are a drawing of some other kind. */
function locate(lines: Lines): RoadSource {
  const [x, y] = [lines.x, lines.y].map((values) => values.map((value) => value / 1e6));
  const [west, south, east, north] = boxAround({ x, y }).map(Math.abs);
  const scaled = { ...lines, x, y };
  if ((Math.max(west, east) > 1 || Math.max(south, north) > 10) && plainlyDegrees(scaled)) {
    return { ...scaled, geographic: true, unit: 'file' };
  }
  return { ...lines, geographic: plainlyDegrees(lines), unit: 'file' };
}

/** The shortest-path files of the 9th DIMACS Challenge, which list each road in both directions. */
export async function readRoads(job: RoadJob): Promise<RoadResult> {
  const graph = new Graph(job);
  await readRecords(job, job.nodes!, 'v id x y', (line) => {
    graph.addNode(line, line.fields[1], line.number(2, 'x'), line.number(3, 'y'));
  });
  const way = graph.wayIndex(UNNAMED);
  const arcs = new ArcPairing();
  await readRecords(job, job.roads, 'a from to length', (line) => {
    const [from, to] = [graph.node(line, line.fields[1]), graph.node(line, line.fields[2])];
    const length = line.length(3);
    if (arcs.isNew(from, to, length)) graph.addSegment(from, to, length, way);
  });
  if (arcs.unpaired > 0) {
    job.notices.push({ code: 'one-way-arcs', file: job.roads.name, count: arcs.unpaired });
  }
  return { roads: locate(graph.finish()) };
}
