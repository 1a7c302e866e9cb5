import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { goalCase } from '../../../test/support/arbitraries';
import { bruteGoals } from '../../../test/support/brute-goals';
import { HAMLETS } from '../../../test/support/peopled-town';
import { scenarioOf } from '../../../test/support/roads';
import { Planner } from '../plan/planner';
import { seededRandom } from '../random';
import { withGoal } from '../trades/goals';

const sumOf = (values) => values.reduce((a, b) => a + b, 0);
const withColumns = (city, columns) => ({
  ...city,
  residents: { ...city.residents, peopleColumn: 'Pop', columns },
});
const column = (name, kind, values, known) => ({
  name,
  kind,
  values: Float32Array.from(values),
  ...(known && { known: Float32Array.from(known) }),
});

/** A case whose points have children, jobs, and an income that is known for all, half or none of their people. */
const peopledCase = fc.tuple(goalCase, fc.nat()).map(([given, seed]) => {
  const random = seededRandom(seed);
  const upTo = (most) => Math.floor((most + 1) * random());
  const points = given.people.map((point, at) => {
    const known = at === 0 ? 1 : upTo(2) / 2;
    return {
      ...point,
      kids: upTo(3),
      jobs: upTo(1) * upTo(9),
      known,
      income: known && 1 + upTo(8),
    };
  });
  const of = (key) => points.map((point) => point[key]);
  const city = withColumns(given.city, [
    column('Kids', 'count', of('kids')),
    column('jobs', 'count', of('jobs')),
    column('income', 'mean', of('income'), of('known')),
  ]);
  return Object.defineProperty({ ...given, points }, 'city', { value: city });
});

const meanIncome = (points) =>
  sumOf(points.map(({ people, known, income }) => people * known * income)) /
  sumOf(points.map(({ people, known }) => people * known));

test('a segment and the jobs give the scores of a brute force, under every goal', () => {
  const term = fc.record({
    column: fc.constantFrom('kids', 'INCOME', 'pop'),
    weight: fc.constantFrom(1, 1, 0.5, 3, -1),
  });
  const seen = new Set();
  fc.assert(
    fc.property(
      peopledCase,
      fc.array(term, { maxLength: 3 }),
      fc.boolean(),
      (given, segment, byJobs) => {
        const { points } = given;
        const valueAt = ({ people, kids, known, income }, name) =>
          ({
            kids,
            pop: people,
            INCOME: people * (known * income + (1 - known) * meanIncome(points)),
          })[name];
        const demand = points.map((point) =>
          segment.length === 0
            ? point.people
            : Math.max(0, sumOf(segment.map((each) => each.weight * valueAt(point, each.column)))),
        );
        fc.pre(sumOf(demand) > 1e-9);
        const jobs = byJobs ? 'Jobs' : undefined;
        const scenario = {
          ...given.scenario,
          residents: given.scenario.residents || 2,
          segment,
          jobs,
        };
        const allJobs = sumOf(points.map((point) => point.jobs));
        const away = byJobs && allJobs > 0 && scenario.goal === 'market' ? scenario.visitors : 0;
        const brute = bruteGoals({
          ...given,
          scenario: { ...scenario, visitors: byJobs ? 0 : scenario.visitors },
          people: points.map((point, at) => ({
            ...point,
            people:
              (1 - away) * demand[at] + (away && (away * sumOf(demand) * point.jobs) / allJobs),
          })),
        });
        const [site] = new Planner(given.city).solve(scenario).solution.sites;
        if (!site) return;
        expect(site.score).toBeCloseTo(brute.score([site.inFile]), 5);
        if (segment.length > 0) seen.add(away > 0 ? 'jobs' : scenario.goal);
      },
    ),
    { numRuns: 150 },
  );
  expect([...seen].sort()).toEqual(['cover', 'jobs', 'market', 'score']);
});

test('a profile is that of a brute force', () => {
  fc.assert(
    fc.property(peopledCase, fc.integer({ min: 0, max: 9 }), (given, limit) => {
      fc.pre(given.points.length > 0);
      const stores = given.city.places.slice(0, 2);
      const { distance } = bruteGoals(given);
      const near = given.points.filter((point) =>
        stores.some(({ id }) => distance(point, given.places[id]) <= limit),
      );
      const profile = new Planner(given.city).solve(given.scenario).profile(stores, limit);
      const [people, kids, , income] = profile.columns;
      expect([profile.people, people.name]).toEqual([sumOf(near.map((at) => at.people)), 'Pop']);
      expect([kids.here, kids.town]).toEqual(
        [near, given.points].map((all) => sumOf(all.map((at) => at.kids))),
      );
      expect(income.here ?? -1).toBeCloseTo(meanIncome(near) || -1, 9);
      expect(income.town).toBeCloseTo(meanIncome(given.points), 9);
    }),
    { numRuns: 60 },
  );
});

describe('in three hamlets', () => {
  const city = withColumns(HAMLETS, [
    column('kids', 'count', [100, 10, 10, 400]),
    column('Total_Jobs', 'count', [0, 0, 0, 50]),
  ]);
  const solve = (more, within = city) =>
    new Planner(within).solve(scenarioOf({}, { goal: 'cover', residents: 1, reach: 300, ...more }));
  const only = (name, weight = 1) => ({ segment: [{ column: name, weight }] });

  test('the demand says what it counts', () => {
    expect(solve(only('KIDS')).solution).toMatchObject({
      score: -400,
      demand: { total: 520, segment: { column: 'kids' } },
    });
    expect(solve(only('kids', 2)).solution.demand.segment).toEqual({});
    expect(solve(only('pop')).solution.demand.segment).toBeUndefined();
  });

  test('a profile keeps to the reach, and needs columns', () => {
    const plan = solve(only('kids'));
    const { people, columns } = plan.profile([plan.solution.sites[0].position]);
    expect([people, columns[1].ratio]).toEqual([700, 400 / 700 / (520 / 8700)]);
    expect(solve({}, HAMLETS).profile([])).toBeNull();
  });

  test('an unknown column is named beside those that exist, and an empty segment is refused', () => {
    expect(() => solve(only('teens'))).toRefuse(
      /"teens".*They have these: Pop, kids, Total_Jobs\./,
    );
    expect(() => solve(only('teens'), HAMLETS)).toRefuse('They have no columns');
    expect(() => solve({ goal: 'market', half: 9, visitors: 0.5, jobs: 'work' })).toRefuse(
      '"work"',
    );
    expect(() => solve(only('kids', -1))).toRefuse('adds up to nothing');
  });

  test('a new scenario for the market sends its visitors to the jobs', () => {
    expect(withGoal(scenarioOf({}), 'market', city)).toMatchObject({
      jobs: 'Total_Jobs',
      visitors: 0.5,
    });
    expect(withGoal(scenarioOf({}), 'cover', city).jobs).toBeUndefined();
    expect(withGoal(scenarioOf({}), 'market', HAMLETS).jobs).toBeUndefined();
  });
});
