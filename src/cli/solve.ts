import { Option, type Command } from 'commander';
import { Planner } from '../engine/plan/planner';
import { chosenAmong } from '../engine/solution/solution';
import { MOST_SITES } from '../engine/scenario/scenario';
import { ALGORITHMS, type Algorithm } from '../engine/search/types';
import { describeBasis } from '../words/sales';
import { say } from '../words/say';
import { COMMAND_FORMATTER } from '../words/formatters';
import { wholeNumber } from './arguments';
import { blaming } from './open-city';
import { openScenario, takingScenario } from './open-scenario';
import { print, printJson, tell } from './output';
import { type Answer, solutionJson } from './solution-json';
import { solutionText } from './solution-text';

interface Flags {
  algorithm: Algorithm;
  top?: number;
  encoding?: string;
  json?: boolean;
}

async function solve(cityName: string, scenarioName: string, flags: Flags): Promise<void> {
  const opened = await openScenario(cityName, scenarioName, flags.encoding);
  const { city, scenario } = opened;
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
    ...opened.warnings,
    ...solution.notices.map((notice) => say(notice, COMMAND_FORMATTER)),
  ];
  if (city.customers?.simulated && solution.places.some(({ source }) => source === 'customers')) {
    warnings.push(
      `The customers of ${city.meta.name} are simulated, and so are the influences drawn from them.`,
    );
  }
  const sites = chosenAmong(solution).map(({ position }) => position);
  const outlook = blaming(scenarioName, () => plan.outlook(sites));
  if (!outlook.takings && (scenario.fit || scenario.spend))
    warnings.push(describeBasis(outlook.basis));
  for (const warning of warnings) tell('Warning', warning);
  const answer: Answer = {
    scenario,
    solution,
    shortlist,
    outcome: solution.demand.total > 0 ? plan.outcome(sites) : null,
    aboutAsGood: plan.aboutAsGood(),
    outlook,
    // A runner-up would open in place of the best site, and not beside it.
    forecasts: solution.sites.map(({ position }, at) => {
      const isChosen = at < sites.length;
      return (
        (isChosen ? outlook : plan.outlook([position])).takings?.each[isChosen ? at : 0] ?? null
      );
    }),
    profiles: solution.sites.map(({ position }) => plan.profile([position])),
  };
  if (flags.json) printJson(solutionJson(answer, warnings, plan.influencesByCategory()));
  else print(solutionText(answer, city));
}

export function addSolveCommand(program: Command): void {
  takingScenario(program.command('solve'))
    .description('find the best site for a scenario')
    .addOption(
      new Option('--algorithm <name>', 'the search to use').choices(ALGORITHMS).default('aep'),
    )
    .option(
      '--top <k>',
      'how many sites to find, in place of the scenario\'s "top"',
      wholeNumber(1, MOST_SITES),
    )
    .option('--json', 'print JSON')
    .action(solve);
}
