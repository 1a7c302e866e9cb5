import type { Command } from 'commander';
import { finish } from '../engine/lazy';
import { Planner } from '../engine/plan/planner';
import { withCalibration } from '../engine/sales/calibration';
import { describeFit, describeKept, describeLeftOut } from '../words/sales';
import { blaming } from './open-city';
import { openScenario, takingScenario, withCustomers } from './open-scenario';
import { printJson, tell } from './output';

const MOST_NAMED = 50;

async function calibrate(
  cityName: string,
  scenarioName: string,
  { encoding }: { encoding?: string },
): Promise<void> {
  const { city, scenario, warnings } = withCustomers(
    await openScenario(cityName, scenarioName, encoding),
  );
  const planner = new Planner(city);
  const calibration = blaming(scenarioName, () =>
    finish(planner.calibrate(planner.resolve(scenario))),
  );
  const { fit, leftOut } = calibration;
  for (const warning of [...warnings, ...describeLeftOut(leftOut, MOST_NAMED)])
    tell('Warning', warning);
  tell(fit.earned ? 'Note' : 'Warning', describeFit(fit));
  const kept = describeKept(fit);
  if (kept) tell('Note', kept);
  printJson(withCalibration(scenario, calibration));
}

export function addCalibrateCommand(program: Command): void {
  takingScenario(program.command('calibrate'))
    .description("print the scenario with its settings fitted to our stores' sales")
    .action(calibrate);
}
