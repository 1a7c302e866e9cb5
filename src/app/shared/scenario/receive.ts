import { parseScenario, type Scenario } from '../../../engine/scenario/scenario';
import { addScenario, selectScenario, useWorkspace } from '../state/workspace';

/** Parsing puts the keys in one order. */
const contentOf = (scenario: Scenario): string =>
  JSON.stringify(parseScenario({ ...scenario, name: '', city: undefined, credits: undefined }));

/**
 * Opens a scenario from a link or a file, and returns its id. It never replaces one of the user's:
 * it is added beside them, unless an unchanged copy is there already.
 */
export function receiveScenario(scenario: Scenario, origin: 'shared' | 'imported'): string {
  const { scenarios } = useWorkspace.getState();
  const name = scenario.name || 'Scenario';
  const marked = `${name} (${origin})`;
  const content = contentOf(scenario);
  const copy = scenarios.find(
    ({ scenario: kept }) =>
      (kept.name === name || kept.name?.startsWith(marked)) && contentOf(kept) === content,
  );
  if (copy) {
    selectScenario(copy.id);
    return copy.id;
  }
  const taken = scenarios.some((saved) => saved.scenario.name === name);
  return addScenario({ ...scenario, name: taken ? marked : name });
}
