import { expect, test, vi } from 'vitest';
import { fittedChain } from '../../../../test/support/fitted-chain';
import { Planner } from '../../../engine/plan/planner';
import { APP_FORMATTERS } from '../../../words/formatters';
import { describeNet } from '../../../words/people';
import { USUAL_DISCLOSURE } from '../../shared/findings/disclosure';
import { gatherFindings } from '../../shared/findings/findings';
import { compareInputs } from './differences';
import { writeSpreadsheet } from './spreadsheet';
import { answerOf, discloseSummary, inputsTable, resultsTable } from './summary';
import { writeComparison } from './writeComparison';

vi.mock('../../shared/solver/bridge', () => import('../../../../test/support/planner-bridge'));

const { city, scenario } = fittedChain(12);
const scenarios = [
  { ...scenario, close: 2, stores: 0 },
  {
    ...scenario,
    close: 1,
    spend: 77.5,
    changes: [{ id: 'store 0', closed: true }],
    mine: scenario.mine.with(1, { id: 'store 1', sales: 4321.25 }),
  },
];
const pair = await Promise.all(scenarios.map((one) => gatherFindings({ city, scenario: one })));
const summary = {
  pair,
  verdict: 'Two scenarios',
  inputs: inputsTable(compareInputs(city, scenarios, (length) => `${length} m`)),
  results: resultsTable(city, pair, { crossed: [], gains: [] }, APP_FORMATTERS.metric),
};
const texts = (label) =>
  summary.results.rows.find((row) => row.label === label).cells.map(({ text }) => text);

test('the net is against today, with the “what if” and the plan together', () => {
  expect(pair.map(answerOf)).toEqual(['Close 2 stores', 'Move 1 store']);
  const nets = scenarios.map((one) => {
    const plan = new Planner(city).solve(one);
    const { ours } = plan.shifts(plan.solution.sites.map(({ position }) => position));
    return describeNet(plan.solution.demand, ours.after - plan.review().ours);
  });
  expect(texts('In all, against today')).toEqual(nets);
  expect(texts('To close')).toEqual(['2 stores', '1 store']);
  expect(texts('People')[0]).toMatch(/^Closing these 2 stores loses/);
});

test('the document and the spreadsheet have the spend and the change in sales only if asked', () => {
  const front = { title: 'Which?', client: '', author: '', city, date: new Date(0), font: null };
  const files = (sales) => [
    writeComparison(front, discloseSummary(summary, { ...USUAL_DISCLOSURE, sales }), [], 'metric'),
    writeSpreadsheet(city, summary, sales || undefined),
  ];
  for (const file of files(true)) expect(file).toMatch(/Our sales would.*77\.5/s);
  for (const file of files(false)) {
    expect(file).not.toMatch(/77\.5|Our sales (would|could)/);
    expect(file).toMatch(/By your assumption.*own sales are confidential.*Stores with sales/s);
  }
  for (const file of [...files(true), ...files(false)]) expect(file).not.toMatch(/4,?321/);
});
