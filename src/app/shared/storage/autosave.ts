import { create } from 'zustand';
import type { City } from '../../../engine/city/types';
import { referenceTo } from '../../../engine/scenario/defaults';
import { useSettings } from '../state/settings';
import {
  blankScenario,
  type SavedScenario,
  useWorkspace,
  type Workspace,
} from '../state/workspace';
import { plural } from '../ui/format';
import { toast } from '../ui/toast';
import { storageProblem } from './database';
import { askOnceForLastingStorage } from './lasting';
import { dropRescuedEdits, rescueEdits, withRescuedEdits } from './rescue';
import { ScenarioLedger } from './ScenarioLedger';

export const useSaving = create<{ pending: boolean; problem: string | null }>(() => ({
  pending: false,
  problem: null,
}));

const otherTabs = new BroadcastChannel('bestcorner.scenarios');
/** Edits that storage does not hold yet. They survive a switch of city. */
const unsaved = new Map<ScenarioLedger, SavedScenario[]>();
let ledger: ScenarioLedger | null = null;
let loading = false;
let queue = Promise.resolve();

/** Storage work runs one job at a time, so that a read never overtakes a write. */
function enqueue(job: () => Promise<void>): Promise<void> {
  queue = queue
    .then(job)
    .catch((error: unknown) => useSaving.setState({ problem: storageProblem(error) }));
  return queue;
}

/** Shows scenarios that came from storage. The undo steps no longer lead to them. */
function load(workspace: Workspace): void {
  loading = true;
  useWorkspace.setState(workspace);
  useWorkspace.temporal.getState().clear();
  loading = false;
}

const pickActive = (scenarios: SavedScenario[], wanted: string | undefined): string =>
  (scenarios.find(({ id }) => id === wanted) ?? scenarios[0]).id;

async function takeInOtherTabs(): Promise<void> {
  if (!ledger) return;
  const records = await ledger.fetch();
  if (unsaved.has(ledger)) return;
  const { scenarios } = ledger.accept(records);
  if (scenarios.length === 0) return;
  load({
    cityId: ledger.cityId,
    scenarios,
    activeId: pickActive(scenarios, useWorkspace.getState().activeId),
  });
}

async function flush(): Promise<void> {
  for (const [target, scenarios] of unsaved) {
    const copies = await target.write(scenarios);
    if (unsaved.get(target) === scenarios) {
      unsaved.delete(target);
      dropRescuedEdits(target.cityId);
    }
    otherTabs.postMessage(target.cityId);
    askOnceForLastingStorage();
    if (copies === 0) continue;
    toast('Another tab changed this scenario too. Its version is kept as a copy.', {
      lasting: true,
    });
    void enqueue(takeInOtherTabs);
  }
  useSaving.setState({ pending: unsaved.size > 0, problem: null });
}

export const saveNow = (): Promise<void> => enqueue(flush);

function saveSoon(target: ScenarioLedger, scenarios: SavedScenario[]): void {
  unsaved.set(target, scenarios);
  useSaving.setState({ pending: true });
  void saveNow();
}

async function readStored(source: ScenarioLedger): Promise<SavedScenario[]> {
  try {
    const { scenarios, unreadable } = source.accept(await source.fetch());
    if (unreadable > 0) {
      toast(
        `${plural(unreadable, 'saved scenario')} could not be read: damaged, or from a newer Bestcorner. Nothing was deleted.`,
        { tone: 'error', lasting: true },
      );
    }
    return scenarios;
  } catch (error) {
    useSaving.setState({ problem: storageProblem(error) });
    return [];
  }
}

async function readScenarios(source: ScenarioLedger): Promise<SavedScenario[]> {
  const stored = await readStored(source);
  const scenarios = withRescuedEdits(source, stored);
  if (scenarios !== stored) saveSoon(source, scenarios);
  return scenarios;
}

/** Makes the city's scenarios the workspace. A city without any starts on its first example. */
export function openWorkspace(city: City): Promise<void> {
  const { id: cityId, examples } = city.meta;
  return enqueue(async () => {
    if (ledger?.cityId === cityId) return;
    const next =
      [...unsaved.keys()].find((other) => other.cityId === cityId) ?? new ScenarioLedger(cityId);
    const scenarios = unsaved.get(next) ?? (await readScenarios(next));
    if (scenarios.length === 0) {
      const scenario = { ...(examples[0] ?? blankScenario(city)), city: referenceTo(city) };
      scenarios.push({ id: `${cityId}/first`, scenario });
    }
    ledger = next;
    load({
      cityId,
      scenarios,
      activeId: pickActive(scenarios, useSettings.getState().lastScenarios[cityId]),
    });
  });
}

useWorkspace.subscribe(({ cityId, scenarios, activeId }, before) => {
  if (cityId && activeId !== before.activeId) {
    useSettings.setState(({ lastScenarios }) => ({
      lastScenarios: { ...lastScenarios, [cityId]: activeId },
    }));
  }
  if (loading || !ledger || scenarios === before.scenarios) return;
  saveSoon(ledger, scenarios);
});

otherTabs.addEventListener('message', ({ data }) => {
  if (data === ledger?.cityId) void enqueue(takeInOtherTabs);
});

addEventListener('beforeunload', (event) => {
  if (unsaved.size > 0) event.preventDefault();
});

function rescueUnsaved(): void {
  for (const [target, scenarios] of unsaved) rescueEdits(target, scenarios);
}

// iOS fires no `beforeunload`, and may end a hidden page without any event.
addEventListener('pagehide', rescueUnsaved);
document.addEventListener('visibilitychange', () => {
  if (document.hidden) rescueUnsaved();
});
