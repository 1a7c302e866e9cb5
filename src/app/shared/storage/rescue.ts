// A phone drops a page without asking, and IndexedDB may not have finished. localStorage is written at once.
import { z } from 'zod';
import { parseScenario } from '../../../engine/scenario/scenario';
import { freeName } from '../../../engine/text/free-name';
import { namesOf, newId, type SavedScenario } from '../state/workspace';
import type { ScenarioLedger } from './ScenarioLedger';

const keyOf = (cityId: string): string => `bestcorner.unsaved.${cityId}`;

const editSchema = z.object({
  id: z.string(),
  /** Of the stored scenario that was edited. A new one has none. */
  revision: z.string().optional(),
  scenario: z.unknown().transform((value) => parseScenario(value)),
});

const rescuedSchema = z.object({ version: z.literal(1), edits: z.array(editSchema) });

/** The cities whose rescued edits this tab holds. Another tab's are not for it to drop. */
const held = new Set<string>();

/** Sets aside those scenarios that the store does not hold yet. */
export function rescueEdits(ledger: ScenarioLedger, scenarios: SavedScenario[]): void {
  const edits = scenarios
    .filter(({ id, scenario }) => ledger.lastSeen(id)?.scenario !== scenario)
    .map((saved) => ({ ...saved, revision: ledger.lastSeen(saved.id)?.revision }));
  try {
    localStorage.setItem(keyOf(ledger.cityId), JSON.stringify({ version: 1, edits }));
    held.add(ledger.cityId);
  } catch {
    // The write that is under way may still finish, and one that failed has been reported.
  }
}

function readEdits(cityId: string): z.output<typeof editSchema>[] {
  try {
    const text = localStorage.getItem(keyOf(cityId));
    const edits = text ? rescuedSchema.parse(JSON.parse(text)).edits : [];
    if (text) held.add(cityId);
    return edits;
  } catch {
    return [];
  }
}

/** The scenarios with any rescued edits. An edit to one that has changed since becomes a copy. */
export function withRescuedEdits(ledger: ScenarioLedger, stored: SavedScenario[]): SavedScenario[] {
  let scenarios = stored;
  for (const { id, revision, scenario } of readEdits(ledger.cityId)) {
    const seen = ledger.lastSeen(id);
    if (JSON.stringify(seen?.scenario) === JSON.stringify(scenario)) continue;
    if (seen && seen.revision !== revision) {
      const name = freeName(`${scenario.name ?? 'Scenario'} (recovered)`, namesOf(scenarios));
      scenarios = [...scenarios, { id: newId(), scenario: { ...scenario, name } }];
    } else if (seen) {
      scenarios = scenarios.map((saved) => (saved.id === id ? { id, scenario } : saved));
    } else {
      scenarios = [...scenarios, { id, scenario }];
    }
  }
  if (scenarios === stored) dropRescuedEdits(ledger.cityId);
  return scenarios;
}

/** For when the store holds them. */
export function dropRescuedEdits(cityId: string): void {
  if (held.delete(cityId)) localStorage.removeItem(keyOf(cityId));
}
