import { Option, type Command } from 'commander';
import { settleRetired } from '../engine/city/retired';
import type { City } from '../engine/city/types';
import { Planner } from '../engine/plan/planner';
import { chosenAmong } from '../engine/solution/solution';
import { MOST_SITES, type Scenario } from '../engine/scenario/scenario';
import { ALGORITHMS, type Algorithm } from '../engine/search/types';
import { checkTown } from '../importers/scenario/town';
import { readScenario } from '../importers/scenario/read-scenario';
import { say } from '../words/say';
import { COMMAND_FORMATTER } from '../words/formatters';
import { wholeNumber } from './arguments';
import { openFile } from './files';
import { blaming, openCity } from './open-city';
import { print, printJson, tell } from './output';
import { solutionJson, solutionText } from './solution';

interface Flags {
  algorithm: Algorithm;
  top?: number;
  encoding?: string;
  json?: boolean;
}

function cityWarnings({ meta }: City, { city }: Scenario): string[] {
  if (!city || city.id === meta.id) return [];
  return [`The scenario was made on another map of ${city.name}, so its sites may differ here.`];
}

async function solve(cityName: string, scenarioName: string, flags: Flags): Promise<void> {
  const city = await openCity(cityName);
  const written = await readScenario(await openFile(scenarioName), { encoding: flags.encoding });
  checkTown(scenarioName, written, city);
  const settled = settleRetired(city, written);
  const scenario = settled?.scenario ?? written;
  const plan = blaming(scenarioName, () =>
    new Planner(city).solve(
      { ...scenario, top: flags.top ?? scenario.top },
      { algorithm: flags.algorithm },
    ),
  );
  const { solution } = plan;
  const shortlist =
    solution.status === 'solved' && scenario.shortlist.length > 0 ? plan.rankShortlist() : [];
  const warnings = [
    ...cityWarnings(city, scenario),
    ...[...(settled?.notices ?? []), ...solution.notices].map((notice) =>
      say(notice, COMMAND_FORMATTER),
    ),
  ];
  if (city.customers?.simulated && solution.places.some(({ source }) => source === 'customers')) {
    warnings.push(
      `The customers of ${city.meta.name} are simulated, and so are the influences drawn from them.`,
    );
  }
  for (const warning of warnings) tell('Warning', warning);
  const sites = chosenAmong(solution).map(({ position }) => position);
  const outcome = solution.demand.total > 0 ? plan.outcome(sites) : null;
  const answer = { scenario, solution, shortlist, outcome, aboutAsGood: plan.aboutAsGood() };
  if (flags.json) printJson(solutionJson(answer, warnings, plan.influencesByCategory()));
  else print(solutionText(answer, city));
}

export function addSolveCommand(program: Command): void {
  program
    .command('solve')
    .description('find the best site for a scenario')
    .argument('<city>', 'a .city file, or a bundled city such as montevideo')
    .argument('<scenario>', 'a scenario file')
    .addOption(
      new Option('--algorithm <name>', 'the search to use').choices(ALGORITHMS).default('aep'),
    )
    .option(
      '--top <k>',
      'how many sites to find, in place of the scenario\'s "top"',
      wholeNumber(1, MOST_SITES),
    )
    .option('--encoding <name>', "the scenario file's, such as windows-1250 (default: UTF-8)")
    .option('--json', 'print JSON')
    .action(solve);
}
