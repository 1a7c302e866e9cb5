// The edits of "what if". They leave today's stores as they are, for those are what the sales are of.
import type { Change, Scenario } from './scenario';
import { withFacts } from './tags';

export const hasWhatIf = ({
  changes,
  newRivals,
}: Pick<Scenario, 'changes' | 'newRivals'>): boolean => changes.length + newRivals.length > 0;

/** A field that is given as undefined goes back to how the store is today. */
export function withChange(scenario: Scenario, id: string, change: Omit<Change, 'id'>): Scenario {
  const { changes } = scenario;
  const listed = changes.some((each) => each.id === id) ? changes : [...changes, { id }];
  return {
    ...scenario,
    changes: withFacts(listed, id, change).filter(
      ({ closed, size, to }) => closed || to || size !== undefined,
    ),
  };
}

export const withoutWhatIf = (scenario: Scenario): Scenario => ({
  ...scenario,
  changes: [],
  newRivals: [],
});
