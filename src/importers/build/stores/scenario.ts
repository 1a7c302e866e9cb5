import type { City } from '../../../engine/city/types';
import type { OurStore, Scenario } from '../../../engine/scenario/scenario';
import { newScenario } from '../../../engine/trades/advice';
import { withGoal } from '../../../engine/trades/goals';
import { formatColumn } from '../../tables/stores/stores';
import type { StoreRow, StoreTable } from '../../tables/stores/types';
import type { StoresReport } from '../types';

/**
 * A store's entry has a key for each fact that its table has a column for, even where the cell is
 * blank. So a corrected table takes a figure away, and a table without the column leaves it.
 */
export function entryOf({ reader }: StoreTable, store: StoreRow): OurStore {
  const { id, size, format, sales, months, isOurs } = store;
  return {
    id,
    ...(reader.guess.has('size') && { size }),
    ...(formatColumn(reader) >= 0 && { format }),
    ...(isOurs && reader.guess.has('sales') && { sales, months }),
  };
}

/** The settings with which our stores can be reviewed as they are. */
export function reviewScenario(city: City, ours: OurStore[], report: StoresReport): Scenario {
  const ids = new Set(ours.map(({ id }) => id));
  const places = city.places.filter(({ id }) => ids.has(id));
  const names = new Set(places.map(({ name }) => name));
  // A branch that is called "Centre" must not claim every shop that has the word in its name.
  const isChain = names.size === 1 || places.every(({ brand }) => brand);
  const start: Scenario = {
    ...newScenario(city),
    ...(report.trade && { trade: report.trade }),
    namesakes: isChain ? 'ours' : 'rivals',
    salesPeriod: report.salesPeriod,
  };
  return withGoal(start, 'market', city);
}
