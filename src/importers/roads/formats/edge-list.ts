import { type InputFile, isNumber } from '../../input';
import { plainlyDegrees } from '../degrees';
import { forEachLine, type RoadRow } from '../fields';
import { Graph, UNNAMED } from '../graph';
import type { RoadJob, RoadResult } from '../types';

const MOST_TITLE_ROWS = 30;

/** Visits the rows of a file, without a title or the columns' names above them. */
function forEachRow(
  job: RoadJob,
  file: InputFile,
  layout: string,
  visit: (line: RoadRow) => void,
): Promise<void> {
  const count = layout.split(' ').length;
  let started = false;
  return forEachLine(file, job.reading(file), (line) => {
    const { fields, row } = line;
    started ||=
      fields.filter(isNumber).length > 1 || (fields.length === count && isNumber(fields.at(-1)!));
    if (started) {
      line.expect(layout, count);
      return visit(line);
    }
    if (row > MOST_TITLE_ROWS) line.expect(layout, -1);
    job.notices.push({ code: 'heading-skipped', file: file.name, row, text: fields.join(' ') });
  });
}

/** Lines of "id from to length", with the nodes as lines of "id x y". */
export async function readRoads(job: RoadJob): Promise<RoadResult> {
  const graph = new Graph(job);
  await forEachRow(job, job.nodes!, 'id x y', (line) => {
    graph.addNode(line, line.fields[0], line.number(1, 'x'), line.number(2, 'y'));
  });

  const way = graph.wayIndex(UNNAMED);
  const edgeIds = new Set<string>();
  await forEachRow(job, job.roads, 'id from to length', (line) => {
    const [id, from, to] = line.fields;
    if (edgeIds.has(id)) line.fail({ code: 'edge-twice', id });
    edgeIds.add(id);
    graph.addSegment(graph.node(line, from), graph.node(line, to), line.length(3), way);
  });

  const lines = graph.finish();
  const geographic = plainlyDegrees(lines);
  return { roads: { ...lines, geographic, unit: 'file', edgeIds: [...edgeIds] } };
}
