import type { IDBPDatabase } from 'idb';
import { parseScenario, type Scenario } from '../../../engine/scenario/scenario';
import { newId, type SavedScenario } from '../state/workspace';
import { withDatabase } from './database';
import type { ScenarioRecord, Schema } from './schema';

type Entry = Pick<ScenarioRecord, 'revision' | 'order'> & { scenario: Scenario };

function tryParse(value: unknown): Scenario | null {
  try {
    return parseScenario(value);
  } catch {
    return null;
  }
}

/** One city's stored scenarios as this tab last saw them. It never overwrites what it has not seen. */
export class ScenarioLedger {
  private seen = new Map<string, Entry>();

  constructor(readonly cityId: string) {}

  fetch(): Promise<ScenarioRecord[]> {
    return withDatabase((database) => database.getAllFromIndex('scenarios', 'cityId', this.cityId));
  }

  lastSeen(id: string): Entry | undefined {
    return this.seen.get(id);
  }

  /** Takes these records as seen. Unreadable ones are counted, and stay in storage untouched. */
  accept(records: ScenarioRecord[]): { scenarios: SavedScenario[]; unreadable: number } {
    const before = this.seen;
    this.seen = new Map();
    for (const { id, revision, order, scenario: stored } of records.toSorted(
      (a, b) => a.order - b.order,
    )) {
      const known = before.get(id);
      const scenario = known && known.revision === revision ? known.scenario : tryParse(stored);
      if (scenario) this.seen.set(id, { revision, order, scenario });
    }
    const scenarios = [...this.seen].map(([id, { scenario }]) => ({ id, scenario }));
    return { scenarios, unreadable: records.length - scenarios.length };
  }

  /** Stores what changed. Another tab's unseen version is kept as a copy; returns how many were. */
  write(scenarios: SavedScenario[]): Promise<number> {
    return withDatabase((database) => this.writeTo(database, scenarios));
  }

  private async writeTo(
    database: IDBPDatabase<Schema>,
    scenarios: SavedScenario[],
  ): Promise<number> {
    const { store, done } = database.transaction('scenarios', 'readwrite');
    const seen = new Map(this.seen);
    let copies = 0;

    const put = async ({ id, scenario }: SavedScenario, index: number): Promise<void> => {
      const stored = await store.get(id);
      const unseen = stored && stored.revision !== seen.get(id)?.revision;
      // A tab of an earlier release may have written the same scenario in an earlier version.
      const theirs = unseen && tryParse(stored.scenario);
      if (unseen && JSON.stringify(theirs) !== JSON.stringify(tryParse(scenario))) {
        const copy = theirs && { ...theirs, name: `${theirs.name ?? 'Scenario'} (other tab)` };
        await store.put({ ...stored, id: newId(), scenario: copy ?? stored.scenario });
        copies++;
      }
      const entry = {
        revision: newId(),
        order: seen.get(id)?.order ?? Date.now() + index,
        scenario,
      };
      await store.put({ id, cityId: this.cityId, ...entry });
      seen.set(id, entry);
    };

    const update = async (): Promise<void> => {
      for (const [index, saved] of scenarios.entries()) {
        if (seen.get(saved.id)?.scenario !== saved.scenario) await put(saved, index);
      }
      for (const [id, { revision }] of this.seen) {
        if (scenarios.some((saved) => saved.id === id)) continue;
        if ((await store.get(id))?.revision === revision) await store.delete(id);
        seen.delete(id);
      }
    };

    await Promise.all([update(), done]);
    this.seen = seen;
    return copies;
  }
}
