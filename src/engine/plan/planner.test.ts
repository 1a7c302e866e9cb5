import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { awkwardCase } from '../../../test/support/arbitraries';
import { bruteForce } from '../../../test/support/brute-force';
import { cityOf, gridRoads, scenarioOf } from '../../../test/support/roads';
import { said } from '../../../test/support/words';
import { positionInFile } from '../network/file-ids';
import { legsBack, shortestPaths } from '../network/paths';
import { Planner } from './planner';
import { parseScenario } from '../scenario/scenario';

const city = cityOf(gridRoads(11), {
  mall: { x: 300, y: 400, category: 'Mall' },
  school: { x: 700, y: 400, category: 'School' },
  rival: { x: 300, y: 900, category: 'Burger' },
  other: { x: 500, y: 400, category: 'Burger' },
});
const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
];
const codes = ({ notices }) => notices.map(({ code }) => code);

const planned = (influences, settings) => new Planner(city).solve(scenarioOf(influences, settings));

describe('a solution', () => {
  test('names the street and the cross street, and gives runners-up their gaps', () => {
    const { sites } = planned({ mall: 3 }, { top: 2, separation: 250 }).solution;
    expect([sites[0].street, sites[0].crossStreet].sort()).toEqual(['Column 3', 'Row 4']);
    expect(sites.map(({ gap }) => gap)).toEqual([0, 250]);
  });

  test('counts a place that the user added', () => {
    const ownPlaces = [{ id: 'home', name: 'Home', x: 250, y: 110 }];
    const [site] = planned({ home: 1 }, { ownPlaces }).solution.sites;
    expect(site).toMatchObject({ x: 250, y: 100, street: 'Row 1' });
  });

  test.each([
    [{}, {}, 'nothing-tagged'],
    [{ rival: -1 }, {}, 'only-negatives'],
    [{ mall: 1, rival: -2 }, {}, 'negatives-outweigh'],
    [{ mall: 0 }, {}, 'no-influence'],
    [{ mall: 1 }, { top: 3, separation: 5000 }, 'fewer-sites'],
    [
      { mall: 1 },
      { rules: { searchAreas: [{ polygons: [[square(850, 850, 100)]] }] } },
      'suggest-reach',
    ],
  ])('for %o with %o says %s', (influences, settings, code) => {
    expect(codes(planned(influences, settings).solution)).toContain(code);
  });

  test.each([
    [300, 400, undefined],
    [300, 900, { is: 'next-to-negative', name: 'rival' }],
    [600, 600, { is: 'far-from-all' }],
    [1000, 600, { is: 'at-rim' }],
  ])('with no reach, a site that must stand at %d, %d is odd as %o', (x, y, oddity) => {
    const rules = { searchAreas: [{ polygons: [[square(x - 1, y - 1, 2)]] }] };
    const { notices } = planned({ mall: 5, rival: -1 }, { rules }).solution;
    expect(notices.find(({ code }) => code === 'suggest-reach')?.oddity).toEqual(oddity);
  });

  test('refuses ids that are unknown, contradictory or on both sides', () => {
    expect(() => planned({ ghost: 1 })).toRefuse(/"ghost" is not in the city/);
    expect(() => planned({ mall: 1 }, { reference: ['ghost'] })).toRefuse(/"ghost"/);
    const twice = { positive: ['mall', { id: 'mall', influence: 2 }] };
    expect(() => planned({}, twice)).toRefuse(/"mall" is listed twice/);
    expect(() => planned({ mall: 1 }, { negative: ['mall'] })).toRefuse(/"mall" is both/);
    expect(() => parseScenario({ version: 99 })).toRefuse(/newer Bestcorner/);
  });
});

describe('rules', () => {
  const near = { kind: 'within', category: 'school', distance: 100 };
  const away = { kind: 'away', category: 'School', distance: 200 };
  const harmless = { kind: 'away', category: 'Burger', distance: 10 };

  test('the rule that leaves no site is named', () => {
    const rules = { distances: [near], roadKinds: ['primary'] };
    expect(planned({ mall: 1 }, { rules }).solution).toMatchObject({
      status: 'no-site-allowed',
      notices: [{ code: 'no-site-allowed', rules: [{ key: 'roadKinds' }], together: false }],
    });
  });

  test('so are rules that do it only together', () => {
    const { solution } = planned({ mall: 1 }, { rules: { distances: [near, harmless, away] } });
    expect(said(solution.notices.at(-1))).toBe(
      'No street keeps all of these rules at once: Within 100 m of a “school”; At least 200 m from every “School”.',
    );
  });

  test('a hole is outside its polygon, and a street along a boundary is inside', () => {
    const ring = { polygons: [[square(0, 0, 1000), square(170, 270, 260)]] };
    expect(planned({ mall: 1 }, { rules: { searchAreas: [ring] } }).solution.sites[0].score).toBe(
      130,
    );
    const block = { polygons: [[square(500, 500, 100)]] };
    const plan = planned({ mall: 1 }, { rules: { searchAreas: [block] } });
    const { solution } = plan;
    expect(solution.sites[0]).toMatchObject({ x: 500, y: 500 });
    expect(plan.allowedLines()).toHaveLength(4);
  });

  // At 100 m the streets beyond the next junctions are allowed at one point only.
  test.each([
    [50, 4],
    [100, 4],
    [101, 16],
  ])('within %d m of a junction, all but %d segments are barred', (distance, count) => {
    const plan = planned({ mall: 1 }, { rules: { distances: [{ ...near, distance }] } });
    expect(plan.barredSegments().filter((barred) => !barred)).toHaveLength(count);
  });

  test('a changed rule takes effect in the same planner', () => {
    const planner = new Planner(city);
    planner.solve(scenarioOf({ school: 1 }, { rules: { distances: [away] } }));
    const rules = { distances: [{ ...away, distance: 50 }] };
    expect(planner.solve(scenarioOf({ school: 1 }, { rules })).solution.sites[0].score).toBe(50);
    expect(planner.solve(scenarioOf({ school: 1 })).solution.sites[0].score).toBe(0);
  });
});

describe('questions about a solution', () => {
  test('any point is scored against the best', () => {
    const plan = planned({ mall: 3, rival: -1 }, { reach: 600 });
    expect(plan.assess({ x: 350, y: 210 })).toMatchObject({
      score: 3 * 250 - 600,
      gap: (150 + 500) / 4,
      distances: [250, 750],
      joinDistance: 10,
    });
  });

  test('under a reach, a point has a share of the best site’s lead over nothing in reach', () => {
    const shareAt = (point, influences, more) => planned(influences, more).assess(point).share;
    const [influences, reach] = [{ mall: 3, rival: -1 }, 600];
    expect(shareAt({ x: 350, y: 210 }, influences, { reach })).toBe((1200 - 150) / (1200 + 500));
    expect(shareAt({ x: 1000, y: 0 }, influences, { reach: 100 })).toBe(0);
    expect(shareAt({ x: 350, y: 210 }, influences, {})).toBeNull();
    expect(shareAt({ x: 350, y: 210 }, { rival: -0.1 }, { reach })).toBeNull();
  });

  test('a catchment follows the streets and lists the places inside', () => {
    const plan = planned({ mall: 9, school: 1, rival: -1 });
    const { solution } = plan;
    const { position } = solution.sites[0];
    expect(plan.catchment(position, [400]).placeIds).toEqual(['mall', 'school']);
    const lengths = plan
      .catchment(position, [40])
      .bands[0].lines.map(([a, b]) => Math.round(Math.hypot(a[0] - b[0], a[1] - b[1])));
    expect(lengths).toEqual([40, 40, 40, 40]);
    const {
      stages: [{ line }],
      distance,
    } = plan.route('school', position);
    expect([line[0], line.at(-1), distance]).toEqual([[700, 400], [300, 400], 400]);
  });

  test('competitors are the untagged places of the references’ category', () => {
    const plan = planned({ mall: 1 }, { reference: ['rival'] });
    expect(plan.suggest().competitors).toEqual([{ id: 'other', distance: 200, likeness: null }]);
  });

  test('a close contest is less firm than a clear one', () => {
    expect(planned({ mall: 2, school: 1 }).firmness().largestMove).toBe(0);
    expect(planned({ mall: 1.01, school: 1 }).firmness().largestMove).toBe(400);
  });

  test('a shortlist is ranked, and its skyline leaves out what is both worse and dearer', () => {
    const shortlist = Object.entries({
      far: [600, 400, 10],
      beaten: [500, 400, 30],
      near: [400, 400, 20],
      barred: [700, 400, 1],
      lost: [9000, 400, 1],
    }).map(([id, [x, y, rent]]) => ({ id, name: id, x, y, rent }));
    const rules = { distances: [{ kind: 'away', category: 'School', distance: 50 }] };
    const ranked = planned({ mall: 1 }, { shortlist, rules }).rankShortlist();
    expect(ranked.map(({ id, spot, onSkyline }) => [id, spot?.gap, onSkyline])).toEqual([
      ['near', 100, true],
      ['beaten', 200, false],
      ['far', 300, true],
      ['barred', 400, false],
      ['lost', undefined, false],
    ]);
  });

  test('a route is as long as the shortest path', () => {
    fc.assert(
      fc.property(awkwardCase, (given) => {
        const { network, places } = given.city;
        const { distance } = bruteForce(given);
        const paths = shortestPaths(new Planner(given.city).city.graph(), [places[0]]);
        for (const place of places) {
          const expected = distance(given.places[place.id], given.places.p0);
          if (expected === Infinity) continue;
          const ticks = legsBack(paths, place).reduce((sum, l) => sum + Math.abs(l.to - l.from), 0);
          expect(ticks / network.ticksPerUnit).toBe(expected);
        }
      }),
    );
  });

  test('the tint equals a brute force after every edit', () => {
    const edits = fc.array(fc.tuple(fc.nat(39), fc.integer({ min: -9, max: 9 })), { maxLength: 6 });
    fc.assert(
      fc.property(awkwardCase, edits, (given, changes) => {
        const { network, places } = given.city;
        const planner = new Planner(given.city);
        const influences = { ...given.influences };
        for (const [pick, influence] of [[0, 1], ...changes]) {
          influences[places[pick % places.length].id] = influence;
          const tagged = Object.entries(influences).filter(([, value]) => value !== 0);
          if (tagged.length === 0) continue;
          const scenario = scenarioOf(Object.fromEntries(tagged), { reach: given.scenario.reach });
          const plan = planner.solve(scenario);
          const { solution } = plan;
          const weight = solution.places.reduce(
            (w, p) => w + p.connected * Math.abs(p.influence),
            0,
          );
          const brute = bruteForce({ ...given, influences });
          const tint = plan.tint().gaps;
          network.edgeFrom.forEach((vertex, edge) => {
            const point = positionInFile(network, { edge, offset: 0 });
            const [{ inFile, score }] = solution.sites;
            if (brute.distance(point, inFile) === Infinity) expect(tint[vertex]).toBeNaN();
            else expect(tint[vertex]).toBeCloseTo((brute.score(point) - score) / weight, 4);
          });
        }
      }),
    );
  });
});
