import { modeKey } from '../../../engine/modes';
import { emptyScenario, type Rules, type Scenario } from '../../../engine/scenario/scenario';
import { oncePer } from '../../shared/state/identity';

const byMode = oncePer<Rules, Map<string, Scenario>>(() => new Map());

/**
 * The allowed streets depend on the rules, and are numbered by the mode's network. This stays the
 * same object through other edits, which then do not fetch and draw them again.
 */
export function rulesAlone({ rules, travel, traffic }: Scenario): Scenario {
  const [known, key] = [byMode(rules), modeKey({ travel, traffic })];
  if (!known.has(key)) known.set(key, { ...emptyScenario(), rules, travel, traffic });
  return known.get(key)!;
}
