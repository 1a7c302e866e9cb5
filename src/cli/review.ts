import type { Command } from 'commander';
import type { Review, Shifts, StoreReview } from '../engine/chain/types';
import type { City } from '../engine/city/types';
import { unitIn } from '../engine/modes';
import { Planner } from '../engine/plan/planner';
import type { Scenario } from '../engine/scenario/scenario';
import { CHANGE_NAMES, describeNetwork, describeShifts, formatShift } from '../words/chain';
import { COMMAND_FORMATTER } from '../words/formatters';
import { formatPeople, peopleLabel } from '../words/people';
import {
  describeBasis,
  describeFit,
  describeLeftOut,
  FLAWS,
  formatRange,
  formatSales,
  formatShare,
  STANDINGS,
} from '../words/sales';
import { say } from '../words/say';
import { describeMode } from '../words/travel';
import { blaming } from './open-city';
import { openScenario, takingScenario, withCustomers } from './open-scenario';
import { formatTable, print, printJson, tell } from './output';

const [MOST_NAMED, MOST_SHIFTS] = [50, 20];

/** Outside scripts read this: add to it, but never rename or remove. */
function reviewJson(
  { demand, basis, stores, ours, rivals, whatIf }: Review,
  warnings: string[],
): object {
  return {
    stores: stores.map((store) => ({ ...store, position: undefined })),
    people: { kind: demand.kind, total: demand.total, ours, rivals },
    basis: basis.code,
    whatIf,
    warnings,
  };
}

function storesText({ demand, stores }: Review, scenario: Scenario, { network }: City): string[] {
  const names = new Map(stores.map(({ id, name }) => [id, name]));
  const people = (count: number | null): string =>
    count === null ? '' : formatPeople(demand, count);
  const unit = unitIn(network, scenario.travel);
  const hasSales = stores.some(({ sales }) => sales !== null);
  const columns: [string, (store: StoreReview) => string][] = [
    ['Id', ({ id }) => id],
    ['Store', ({ id, name }) => (name === id ? '' : name)],
    ['Owner', ({ ours }) => (ours ? 'Ours' : 'Rival')],
    [peopleLabel(demand), ({ customers }) => people(customers)],
    ['Trade area', ({ radius }) => COMMAND_FORMATTER.measured({ value: radius, unit })],
    ['Share there', ({ share }) => formatShare(share)],
    ['Lost if closed', ({ ifClosed }) => people(ifClosed)],
    ['Shares most with', ({ sharesWith }) => names.get(sharesWith?.[0]?.id ?? '') ?? ''],
    ['Sales', ({ sales }) => sales?.toLocaleString('en') ?? ''],
    ['Forecast', ({ forecast }) => (forecast ? formatRange(forecast) : '')],
    [
      'Assumed sales',
      ({ assumedSales }) => (assumedSales === null ? '' : formatSales(assumedSales)),
    ],
    [
      'Note',
      ({ standing, flaw }) =>
        standing ? STANDINGS[standing].label : flaw && hasSales ? FLAWS[flaw].label : '',
    ],
  ];
  const ranked = stores.toSorted(
    (a, b) => Number(b.ours) - Number(a.ours) || b.customers - a.customers,
  );
  const filled = columns.filter(([, cell]) => stores.some((store) => cell(store) !== ''));
  return formatTable(
    filled.map(([heading]) => heading),
    ranked.map((store) => filled.map(([, cell]) => cell(store))),
  );
}

function whatIfText({ demand }: Review, shifts: Shifts, { salesPeriod }: Scenario): string[] {
  const rows = shifts.stores
    .slice(0, MOST_SHIFTS)
    .map(({ name, ours, change, before, after }) => [
      name,
      ours ? 'Ours' : 'Rival',
      change ? CHANGE_NAMES[change] : '',
      formatPeople(demand, before),
      formatShift(demand, after - before),
    ]);
  return [
    '',
    `What if: ${describeShifts(demand, shifts, salesPeriod).join(' ')}`,
    ...formatTable(['Store', 'Owner', 'What happens', 'Today', 'Change'], rows),
  ];
}

async function review(
  cityName: string,
  scenarioName: string,
  flags: { encoding?: string; json?: boolean },
): Promise<void> {
  const { city, scenario, ...opened } = withCustomers(
    await openScenario(cityName, scenarioName, flags.encoding),
  );
  const planner = new Planner(city);
  const found = blaming(scenarioName, () => planner.review(planner.resolve(scenario)));
  const { basis, stores, whatIf, notices } = found;
  const hasSales = stores.some(({ sales }) => sales !== null);
  const leftOut = stores.flatMap(({ id, name, flaw }) =>
    flaw && (hasSales || flaw === 'outside') ? { id, name, flaw } : [],
  );
  const warnings = [
    ...opened.warnings,
    ...notices.map((notice) => say(notice, COMMAND_FORMATTER)),
    ...describeLeftOut(leftOut, MOST_NAMED),
  ];
  for (const warning of warnings) tell('Warning', warning);
  const aboutSales = [
    ...(basis.code === 'fitted' ? [describeFit(scenario.fit!)] : []),
    ...(hasSales || scenario.spend ? [describeBasis(basis)] : []),
    ...(basis.code === 'not-fitted' || basis.code === 'fit-outdated'
      ? ['Run "calibrate" for that.']
      : []),
  ].join(' ');
  if (flags.json) {
    if (aboutSales) tell('Note', aboutSales);
    return printJson(reviewJson(found, warnings));
  }
  print([
    describeNetwork(found),
    ...(aboutSales ? [aboutSales] : []),
    '',
    ...storesText(found, scenario, city),
    ...(whatIf ? whatIfText(found, whatIf, scenario) : []),
    '',
    ...describeMode(scenario),
    ...city.meta.credits,
  ]);
}

export function addReviewCommand(program: Command): void {
  takingScenario(program.command('review'))
    .description('list what each store draws today, and what closing one of ours would lose')
    .option('--json', 'print JSON')
    .action(review);
}
