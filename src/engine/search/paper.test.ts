// The worked example of Lin et al. 2022, appendices A, E and G.
import { expect, test } from 'vitest';
import { paperExample } from '../learn/example';
import { stretchesByEdgeId } from '../network/file-ids';
import { Planner } from '../plan/planner';
import { ALGORITHMS } from './types';

// Table A4: the point, its edge and offset, the terms of p1, p2 and p3, and the score.
const TABLE_A4 = `
  o2,1   2 2.5   765  840 -650   955
  o2,2   2 1     510 1200 -500  1210
  o2,3   2 2.5   765  840 -650   955
  o5,2   5 2.5   425 1080 -750   755
  o5,3   5 2     340  960 -800   500
  o6,1   6 2.5   765  600 -650   715
  o6,3   6 0.5   425  120 -850  -305
  o7,1   7 4    1360 1680 -200  2840
  o7,2   7 5.5  1105 2040  -50  3095
  o8,3   8 1     850  960 -700  1110
  o11,1 11 3    1530 1920 -300  3150
  o11,2 11 1.5  1275 2280 -150  3405
  v1     1 0     340  960 -400   900
  v2     1 2       0  480 -600  -120
  v3     4 2     340    0 -800  -460
  v4     2 3     680  720 -600   800
  v5     9 0    1190 2160 -100  3250
  v6    10 0    1700 2880 -400  4180
  v7     3 4    1020 1920    0  2940
  v8     8 3    1190 1440 -500  2130
  v9    12 1    1360 1680 -600  2440`
  .trim()
  .split('\n')
  .map((line) => line.trim().split(/ +/))
  .map(([name, edge, ...numbers]) => [name, edge, ...numbers.map(Number)]);

const { city, scenario } = paperExample();
const planner = new Planner(city);
const plan = planner.solve(scenario);
const stretches = stretchesByEdgeId(city.network);
const explain = (id) => plan.explainEdge(stretches.get(String(id)).edge);

function valueAt(corners, offset) {
  const next = Math.max(
    1,
    corners.findIndex(([at]) => at >= offset),
  );
  const [[from, first], [to, last]] = corners.slice(next - 1);
  return first + ((last - first) * (offset - from)) / (to - from) + 0;
}

test.each(TABLE_A4)('Table A4: %s', (_, edge, offset, ...row) => {
  const { terms, sum } = explain(edge);
  const lines = [...terms.map(({ corners }) => corners), sum];
  expect(lines.map((corners) => valueAt(corners, offset))).toEqual(row);
});

test('the break points are those of Table A4, and there are no others', () => {
  const found = city.network.edgeIds.flatMap((edge) =>
    explain(edge).terms.flatMap(({ corners }, place) =>
      corners.slice(1, -1).map(([offset]) => [`o${edge},${place + 1}`, edge, offset]),
    ),
  );
  expect(found).toEqual(TABLE_A4.slice(0, 12).map((row) => row.slice(0, 3)));
});

test('the edge bounds are those of Table A14, with e3 corrected', () => {
  expect(city.network.edgeIds.map((edge) => explain(edge).theorem5)).toEqual([
    -120, 410, 900, -800, -320, -510, 800, 700, 2840, 2540, 1960, 2030,
  ]);
});

test('G2 has a high of 9 and a bound of 1310', () => {
  const node = city.tree.right[0];
  expect(city.tree.high[node] / city.network.ticksPerUnit).toBe(9);
  const { terms, theorem2 } = plan.explainNode(node, 'paper');
  expect([...terms.map(({ value }) => value), theorem2]).toEqual([1020, 1440, -1150, 1310]);
});

test.each(ALGORITHMS)('%s finds v3, at -460', (algorithm) => {
  const [{ score, inFile }] = planner.solve(scenario, { algorithm }).solution.sites;
  expect(score).toBe(-460);
  expect(inFile).toEqual({ edge: '4', offset: 2 });
});
