import type { City, Place } from '../../../engine/city/types';
import { median } from '../../../engine/customers/statistics';
import { straightDistance } from '../../../engine/network/geometry';
import type { OurStore, Scenario } from '../../../engine/scenario/scenario';
import { newScenario } from '../../../engine/trades/advice';
import { withGoal } from '../../../engine/trades/goals';
import { USUAL_RIVAL_GAP } from '../../../engine/trades/own-kind';
import type { StoreRow } from '../../tables/stores/types';
import type { StoresReport } from '../types';

/** A blank cell gives no key, so that it leaves a figure which the user has typed since. */
export function entryOf({ id, size, format, sales, months, isOurs }: StoreRow): OurStore {
  return {
    id,
    ...(size !== undefined && { size }),
    ...(format !== undefined && { format }),
    ...(isOurs && sales !== undefined && { sales, months }),
  };
}

/** In metres. */
const [LEAST_SPACING, MOST_SPACING, MOST_MEASURED] = [100, 400, 500];

/** The model barely tells one block from the next, so new stores keep about as far apart as the chain's own do. */
function usualSpacing({ network }: City, places: Place[]): number {
  const nearest = places
    .slice(0, MOST_MEASURED)
    .map((place) =>
      places.reduce(
        (least, other) =>
          other === place
            ? least
            : Math.min(
                least,
                straightDistance(network.geographic, place.x, place.y, other.x, other.y),
              ),
        MOST_SPACING,
      ),
    );
  return Math.max(LEAST_SPACING, 10 * Math.round(median(nearest) / 10));
}

/** The settings with which our stores can be reviewed as they are. */
export function reviewScenario(city: City, ours: OurStore[], report: StoresReport): Scenario {
  const ids = new Set(ours.map(({ id }) => id));
  const places = city.places.filter(({ id }) => ids.has(id));
  const names = new Set(places.map(({ name }) => name));
  // A branch that is called "Centre" must not claim every shop that has the word in its name.
  const isChain = names.size === 1 || places.every(({ brand }) => brand);
  const usual = newScenario(city);
  const start: Scenario = {
    ...usual,
    ...(city.network.unit === 'metres' &&
      places.length > 1 && {
        spacing: usualSpacing(city, places),
        rules: { ...usual.rules, rivalGap: USUAL_RIVAL_GAP },
      }),
    ...(report.trade && { trade: report.trade }),
    namesakes: isChain ? 'ours' : 'rivals',
    salesPeriod: report.salesPeriod,
  };
  return withGoal(start, 'market', city);
}
