import { type InputFile, parseNumber } from '../../input';
import { plainlyDegrees } from '../degrees';
import { forEachLine, headFields, type Line } from '../fields';
import { Graph, UNNAMED } from '../graph';
import type { Head, RoadFormat, RoadJob, RoadResult } from '../types';

const MOST_TITLE_ROWS = 30;

const isNumber = (text: string): boolean => !Number.isNaN(parseNumber(text));

/** Whether most lines have `count` fields, of which the last `numbers` are numbers. */
function hasRows({ text }: Head, count: number, numbers: number): boolean {
  const rows = headFields(text);
  const fitting = rows.filter((row) => row.length === count && row.slice(-numbers).every(isNumber));
  return fitting.length > 0 && fitting.length * 2 >= rows.length;
}

/** Visits the rows of a file, without a title or the columns' names above them. */
function forEachRow(
  job: RoadJob,
  file: InputFile,
  layout: string,
  visit: (line: Line) => void,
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

async function read(job: RoadJob): Promise<RoadResult> {
  const graph = new Graph(job);
  await forEachRow(job, job.nodes!, 'id x y', (line) => {
    graph.addNode(line, line.fields[0], line.number(1, 'x'), line.number(2, 'y'));
  });

  const way = graph.segments.wayIndex(UNNAMED);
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

/** Lines of "id from to length", with the nodes as lines of "id x y". */
export const edgeList: RoadFormat = {
  id: 'edge-list',
  recognises: (head) => hasRows(head, 4, 1),
  nodeFile: { id: 'node-list', recognises: (head) => hasRows(head, 3, 2) },
  read,
};
