import type { StoreReview } from '../../../engine/chain/types';
import type { OurStore, Scenario } from '../../../engine/scenario/scenario';
import { taggedIds, withFacts, withTag } from '../../../engine/scenario/tags';
import { editScenario } from '../../shared/state/workspace';

type Known = Pick<StoreReview, 'id' | 'ours'>;

/** A store that counts only by its trade or its name is tagged first, for only a tag can hold facts. */
function withStoreFacts(
  scenario: Scenario,
  { id, ours }: Known,
  facts: Partial<OurStore>,
): Scenario {
  const { mine, negative } = taggedIds(scenario);
  const side = mine.has(id) || (ours && !negative.has(id)) ? 'mine' : 'negative';
  const tagged = withTag(scenario, [id], side);
  const { fit } = scenario;
  return {
    ...tagged,
    [side]: withFacts(tagged[side], id, facts),
    // A mark that the user has set or cleared is no longer the fit's to take away.
    ...(fit &&
      'keep' in facts && { fit: { ...fit, kept: fit.kept.filter((each) => each !== id) } }),
  };
}

export const editStore = (store: Known, facts: Partial<OurStore>): void =>
  editScenario((scenario) => withStoreFacts(scenario, store, facts));
