import type { City } from '../../../../engine/city/types';
import { referenceTo } from '../../../../engine/scenario/defaults';
import type { Scenario } from '../../../../engine/scenario/scenario';
import { currentCities, keepCity, storeCity } from '../../../features/library/keepCity';
import { chooseTrade } from '../../../features/trade/learning';
import { openCity } from '../../../shared/city/openCity';
import { navigate } from '../../../shared/state/route';
import {
  addScenario,
  blankScenario,
  editScenario,
  getScenario,
} from '../../../shared/state/workspace';
import { usePlanView } from '../../../shared/view/planView';
import { showReview } from '../../../shared/view/review';
import { backToFiles, type Finished } from '../building';
import { clearDraft } from '../draft';
import { fitsInto, inTodaysIds, isBlank, withStoresOf } from './withStoresOf';
import { withTagsOf } from './withTagsOf';

function bringInTags(city: City, list: Scenario, intoOpenScenario: boolean): void {
  const open = inTodaysIds(city, getScenario());
  if (list.mine.length > 0) {
    const fits = fitsInto(open, list) && (intoOpenScenario || isBlank(open));
    if (fits) editScenario(withStoresOf(open, list, city));
    else addScenario({ ...list, city: referenceTo(city) });
  } else if (intoOpenScenario) editScenario(withTagsOf(open, list));
  // A list, such as customers by home area, is meant to count in full.
  else if (isBlank(open)) editScenario({ ...withTagsOf(open, list), reach: list.reach });
  else addScenario({ ...list, city: referenceTo(city) });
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

/** Keeps the built city, and opens it in Plan, with the tags of the trade if there is one. */
export async function finishImport(
  finished: Finished,
  intoOpenScenario: boolean,
  trade?: string,
): Promise<City | null> {
  const city = await keep(finished);
  if (!city) return null;
  const { scenario } = finished.built;
  if (scenario) bringInTags(city, scenario, intoOpenScenario);
  if (trade) {
    // A city that is built again has its scenarios still.
    if (getScenario().trade) addScenario(blankScenario(city));
    void chooseTrade(city, trade);
  }
  // Only once Plan shows, or the empty import screen would flash by.
  const reset = (): void => {
    clearDraft();
    backToFiles();
  };
  if (location.hash.startsWith('#/import')) {
    addEventListener('hashchange', reset, { once: true });
    navigate('/');
  } else reset();
  if (scenario && scenario.mine.length > 0) showReview();
  return city;
}
