import Papa from 'papaparse';
import { expect, test, vi } from 'vitest';
import { cityOf, gridRoads, scenarioOf } from '../../../../test/support/roads';
import { APP_FORMATTERS } from '../../../words/formatters';
import { USUAL_DISCLOSURE } from '../../shared/findings/disclosure';
import { gatherFindings } from '../../shared/findings/findings';
import { compareInputs } from './differences';
import { writeSpreadsheet } from './spreadsheet';
import { discloseSummary, inputsTable, resultsTable } from './summary';
import { writeComparison } from './writeComparison';

vi.mock('../../shared/solver/bridge', () => import('../../../../test/support/planner-bridge'));

const HOSTILE = '=1+1<script>';
const town = cityOf(gridRoads(11), { mall: { x: 300, y: 400 }, park: { x: 800, y: 400 } });
const city = { ...town, meta: { ...town.meta, credits: ['© Mappers'] } };
const scenarios = [
  scenarioOf({ mall: 1 }, { name: HOSTILE }),
  scenarioOf({ mall: 1, park: 3 }, { name: 'By the park', reach: 900 }),
];
const pair = await Promise.all(scenarios.map((scenario) => gatherFindings({ city, scenario })));
const summary = {
  pair,
  verdict: 'They are apart',
  inputs: inputsTable(compareInputs(city, scenarios, (length) => `${length} m`)),
  results: resultsTable(city, pair, { crossed: [], gains: [] }, APP_FORMATTERS.metric),
};

test('the spreadsheet has both sides of each row, with names as text', () => {
  const { data } = Papa.parse(writeSpreadsheet(city, summary), { header: true });
  const row = (name) => data.find((each) => each.row === name);
  expect(row('Name')).toMatchObject({ a: `'${HOSTILE}`, b: 'By the park', credits: '© Mappers' });
  expect(row('Answer')).toMatchObject({
    a: expect.stringContaining('Column 3'),
    b: expect.stringContaining('Column 8'),
  });
  expect(row('Reach')).toMatchObject({ section: 'Inputs that differ', a: 'No limit', b: '900 m' });
  expect(row('To positive places').b).toContain('2 places');
});

test('the report has both answers, the results and the inputs, with names as text', () => {
  const front = { title: 'Which?', client: '', author: '', city, date: new Date(0), font: null };
  const html = writeComparison(front, discloseSummary(summary, USUAL_DISCLOSURE), [], 'metric');
  expect(html).not.toContain('<script');
  expect(html).toMatch(/Which\?.*They are apart.*Column 3.*Column 8.*Results.*No limit.*900 m/s);
  expect(html).toMatch(
    /rests on.*<p>To place a new store.*A: There is no reach.*B: The reach is 900 m/s,
  );
});
