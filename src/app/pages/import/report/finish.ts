import type { City } from '../../../../engine/city/types';
import type { Scenario } from '../../../../engine/scenario/scenario';
import { currentCities, keepCity, storeCity } from '../../../features/library/keepCity';
import { openCity } from '../../../shared/city/openCity';
import { withoutTag } from '../../../shared/places/tags';
import { navigate } from '../../../shared/state/route';
import { addScenario, editScenario, getScenario } from '../../../shared/state/workspace';
import { usePlanView } from '../../../shared/view/planView';
import { backToFiles, type Finished } from '../building';
import { clearDraft } from '../draft';

/** The scenario with a list's tags and influences, which win over any that its places had. */
function withTagsOf(scenario: Scenario, list: Scenario): Scenario {
  const ids = [...list.positive, ...list.negative].map(({ id }) => id);
  const rest = withoutTag(withoutTag(scenario, ids, 'positive'), ids, 'negative');
  return {
    ...rest,
    positive: [...rest.positive, ...list.positive],
    negative: [...rest.negative, ...list.negative],
  };
}

function bringInTags(city: City, list: Scenario, intoOpenScenario: boolean): void {
  const { positive, negative } = getScenario();
  if (intoOpenScenario || positive.length + negative.length === 0)
    editScenario((open) => withTagsOf(open, list));
  else addScenario({ ...list, city: { id: city.meta.id, name: city.meta.name } });
  // Plan then frames the tagged places.
  usePlanView.setState({ camera: null });
}

async function keep({ built: { file }, base }: Finished): Promise<City | null> {
  if (!base) return keepCity(file);
  const now = (await currentCities()).find(({ id }) => id === base.id);
  if (now && (now.bytes !== base.bytes || now.name !== base.name))
    throw new Error('It has changed since this build began. Go back and add the files again.');
  await storeCity(file);
  return openCity(file.id);
}

/** Keeps the built city, and opens it in Plan. */
export async function finishImport(finished: Finished, intoOpenScenario: boolean): Promise<void> {
  const city = await keep(finished);
  if (!city) return;
  const { scenario } = finished.built;
  if (scenario) bringInTags(city, scenario, intoOpenScenario);
  // Only once Plan shows, or the empty import screen would flash by.
  const reset = (): void => {
    clearDraft();
    backToFiles();
  };
  if (!location.hash.startsWith('#/import')) return reset();
  addEventListener('hashchange', reset, { once: true });
  navigate('/');
}
