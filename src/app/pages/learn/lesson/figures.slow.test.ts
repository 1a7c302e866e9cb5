import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeCity } from '../../../../engine/city/format';
import { Planner } from '../../../../engine/plan/planner';
import { termRows } from '../numbers/termRows';
import { runOf } from './run';
import { tellDecision } from './sentences';

const OPTIONS = { algorithm: 'aep', bounds: 'tight', order: 'best-first' };
const montevideo = decodeCity(readFileSync('public/cities/montevideo.city'));
const planner = new Planner(montevideo);
const [cafe] = montevideo.meta.examples;

const read = (text) => parseFloat(text.replace('−', '-').replaceAll(',', ''));
const digitsOf = (text) => text.replaceAll(/\D/g, '').replaceAll(/^0+|0+$/g, '').length;

describe.each([
  ['distance', 500],
  ['walk', 6],
])('in Montevideo by %s', (travel, reach) => {
  test.each([
    ['nearness', { reach }],
    ['mean', { reach: undefined, categories: [{ category: 'School', influence: 40 }] }],
    ['share', { goal: 'cover', residents: 1, reach }],
    ['people', { goal: 'market', residents: 1, reach, half: reach / 2, population: 1_300_000 }],
  ])('scores as %s are short, bear out each decision, and add up', (kind, settings) => {
    const scenario = { ...cafe, top: 1, travel, ...settings };
    const plan = planner.solve(scenario, { ...OPTIONS, trace: true });
    const { solution } = plan;
    const { city } = planner.toolsFor(scenario);
    const run = runOf({ city, scenario }, OPTIONS, solution, plan.totals(), 'metric');
    expect(run.scale.kind).toBe(kind);

    const compared = run.trace.filter(({ rule, best }) => rule !== 'none' && best < Infinity);
    expect(compared.length).toBeGreaterThan(20);
    for (const step of compared) {
      expect(digitsOf(run.scale.text(step.bound))).toBeLessThanOrEqual(4);
      const { sentence } = tellDecision(run, step);
      const beats = /as low as (\S+).* would beat our (\S+)/.exec(sentence);
      const loses = /could score is ([−\d]\S*).* already have (\S+)/.exec(sentence);
      const [low, high] = beats?.slice(1) ?? loses?.slice(1).reverse() ?? [];
      if (low === undefined) expect(sentence).toMatch(/(just under|just over|ties with|% of) our/);
      else if (!low.includes('k') && !high.includes('k'))
        expect(read(low)).toBeLessThan(read(high));
    }

    for (const step of compared.filter((_, at) => at % Math.ceil(compared.length / 12) === 0)) {
      const explained = 'edge' in step ? plan.explainEdge(step.edge) : plan.explainNode(step.node);
      const bound = explained.theorem5 ?? explained.theorem2;
      const { headings, rows, rest, total } = termRows(run, explained, bound, 6);
      const sum = rows.reduce((before, { cells }) => before + read(cells.at(-1)), read(rest.term));
      expect(sum).toBeCloseTo(read(total), 8);
      expect(/minutes/i.test(headings.join())).toBe(travel === 'walk');
      expect(/distance/i.test(headings.join())).toBe(travel === 'distance');
    }
  });
});
