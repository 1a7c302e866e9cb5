import { describe, expect, test, vi } from 'vitest';
import { fittedChain } from '../../../../../test/support/fitted-chain';
import { Planner } from '../../../../engine/plan/planner';
import { withoutFit } from '../../../../engine/sales/calibration';
import { formatPeople } from '../../../../words/people';
import { formatRange } from '../../../../words/sales';
import { disclose, USUAL_DISCLOSURE } from '../../../shared/findings/disclosure';
import { gatherFindings } from '../../../shared/findings/findings';
import * as chainPages from './chain/pages';
import { gatherEvidence } from './evidence';
import { writeReport } from './writeReport';

vi.mock(
  '../../../shared/solver/bridge',
  () => import('../../../../../test/support/planner-bridge'),
);

const { city, scenario } = fittedChain(24);
const ALL = { forecasts: true, sales: true };

/** The text of each page, for any choice of ticks. */
async function reportOn(asked, town = city) {
  const findings = await gatherFindings({ city: town, scenario: asked });
  const evidence = await gatherEvidence(town, findings, [200, 400]);
  const front = { title: 'A title', client: '', author: '', date: new Date(0), font: null };
  const rest = { ...evidence, ...front, city: town, units: 'metric', maps: [], networkMaps: [] };
  const html = (ticks = USUAL_DISCLOSURE) =>
    writeReport({ ...disclose(findings, ticks), ...rest }, chainPages);
  const pages = (ticks?) =>
    html(ticks)
      .split('<div class="page">')
      .slice(1)
      .map((page) => page.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' '));
  return { ...findings, html, pages, text: (ticks?) => pages(ticks).join('\n') };
}

describe('a move', async () => {
  const shortlist = [{ id: 'p', name: 'Old bank', x: 400, y: 400, rent: 900 }];
  const move = await reportOn({ ...scenario, close: 1, shortlist });
  const [closed] = move.solution.closing.stores;

  test('has what closes, what opens, the net, the range and the bound on its first page', () => {
    const [first] = move.pages();
    const net = formatPeople(move.solution.demand, -move.solution.score);
    expect(first).toMatch(
      new RegExp(`Move 1 store .* Close ${closed.name} .* Open at .* we gain about ${net} people`),
    );
    expect(first).toContain(`Forecast: ${formatRange(move.outlook.takings.together)} a year`);
    expect(first).toMatch(
      /(Proven best|Within .* of the best possible) among all allowed closures/,
    );
  });

  test('tells the sales, the spend and the change in sales only if they are ticked', () => {
    const secrets = [
      /\d,\d{3}\.25/,
      /spend for each customer at/,
      /Our sales (would|could)/,
      /sales-chart/,
      /its range/,
    ];
    for (const secret of secrets) {
      expect(move.html(ALL)).toMatch(secret);
      expect(move.html()).not.toMatch(secret);
    }
    expect(move.text()).toContain('own sales are confidential, and are left out');
  });

  test('gives premises a range and the rent’s share of it, unless forecasts are left out', () => {
    expect(move.text()).toMatch(/Old bank 900 .* [\d,]+ to [\d,]+ [\d.]+% to [\d.]+%/);
    const bare = move.text({ forecasts: false, sales: false });
    expect(bare).not.toMatch(/Forecast|,000 to \d|% to /);
    expect(bare).toContain('What the new sites would sell is left out.');
  });

  test('says that the settings were fitted, and how the fit was tested', () => {
    expect(move.pages().at(-1)).toMatch(
      /A fit to the sales of 24 stores set.*each of 24 stores hidden/,
    );
    expect(move.text()).not.toContain('not a forecast of sales');
  });

  test('shows today’s stores, with the one that closes among them', () => {
    const list = move.pages().find((page) => page.includes('All our stores'));
    for (const { name, customers } of move.review.stores)
      expect(list).toMatch(
        new RegExp(`${name} \\w+ \\d+ ${formatPeople(move.review.demand, customers)} `),
      );
    expect(move.text()).toMatch(
      /Our 24 stores draw.*The most customers.*The next page lists all 24/,
    );
  });
});

test('closures alone make a report, with no word of a new store', async () => {
  const { pages, solution, text } = await reportOn({ ...scenario, close: 2, stores: 0 });
  const loss = formatPeople(solution.demand, solution.score);
  expect(pages()[0]).toMatch(new RegExp(`Close 2 stores.*loses about ${loss} people.*Proven best`));
  expect(text()).toContain('To close the 2 stores of ours whose loss together costs least.');
  expect(text()).not.toMatch(/To place|Best site|The site|Forecast:|A new one has/);
});

test.each(['score', 'cover'])('so they do under the goal %s', async (goal) => {
  const { text } = await reportOn({ ...scenario, goal, reach: 300, close: 1, stores: 0 });
  expect(text()).toMatch(/Close 1 store .*Close store \d+ .*Only the goal “Win.*Proven best/);
});

test('a “what if” is called one, and has who gains and loses', async () => {
  const { pages, text } = await reportOn({
    ...scenario,
    changes: [{ id: 'store 0', closed: true }],
    newRivals: [{ id: 'new', name: 'Newcomer', x: 400, y: 400, size: 9 }],
  });
  expect(pages()[0]).toContain('This is a “what if”');
  expect(text()).toMatch(
    /What if In all, we lose.*store 0 .* Closes [\d,]+ 0 Newcomer Opens 0 [\d,]+ .*Who gains.*Who loses/,
  );
  expect(text()).not.toContain('Our sales');
  expect(text()).toMatch(/The nearest rivals Distance Newcomer [\d.]+ k?m/);
});

test('an assumed spend is called an assumption, and a missing fit is the reason for no forecast', async () => {
  const unfitted = withoutFit(scenario);
  const assumed = await reportOn({ ...unfitted, spend: 77.5 });
  expect(assumed.pages()[0]).toMatch(/By your assumption: about.*Assumed a year/);
  expect(assumed.text()).not.toMatch(/77\.5|Forecast/);
  expect(assumed.text(ALL)).toContain('you assumed for each customer is 77.5 a year');
  expect((await reportOn(unfitted)).pages()[0]).toContain('no forecast until the model is fitted');
});

test('a store that the fit left out is named, and why only with the sales', async () => {
  const mine = scenario.mine.with(3, { id: 'store 3', sales: 0 });
  const { text } = await reportOn({ ...scenario, mine });
  expect(text(ALL)).toContain('because the sales are 0: store 3 (');
  expect(text()).toContain('Left out of the fit: store 3 (');
  expect(text()).not.toMatch(/sales are 0|Sales of 0/);
});

test('the strong sellers that a fit keeps open are counted, and not named', async () => {
  const mine = scenario.mine.map((store, at) => ({ ...store, keep: at === 1 || at === 2 }));
  const fit = { ...scenario.fit, kept: ['store 2'] };
  const { pages } = await reportOn({ ...scenario, mine, fit, close: 1, stores: 0 });
  expect(pages().at(-1)).toMatch(
    /Kept open by choice: store 1 \([^)]*\)\. One strong seller was kept/,
  );
});

test('the catchment’s profile stands beside the town’s', async () => {
  const { residents } = city;
  const columns = [
    { name: 'children', kind: 'count', values: residents.people.map((people) => people / 4) },
  ];
  const town = new Planner({ ...city, residents: { ...residents, columns } }).city;
  const { text } = await reportOn(
    { ...withoutFit(scenario), segment: [{ column: 'children', weight: 1 }] },
    town,
  );
  expect(text()).toMatch(
    /Who lives there Here Town Ratio .* children [\d,]+ 15,000 1.0× .*within 400 m of the best site/,
  );
  expect(text()).toContain('Demand is not everybody, but: children.');
});
