// Brings a table of our stores into the scenario that is open.
import { settleRetired } from '../../../../engine/city/retired';
import type { City } from '../../../../engine/city/types';
import { goalOf } from '../../../../engine/goals';
import type { Scenario } from '../../../../engine/scenario/scenario';
import { hasTags } from '../../../../engine/scenario/tags';
import { withGoal } from '../../../../engine/trades/goals';
import { withTagsOf } from './withTagsOf';

const hasSales = (stores: Scenario['mine']): boolean =>
  stores.some(({ sales }) => sales !== undefined);

export const isBlank = (scenario: Scenario): boolean =>
  !hasTags(scenario) && scenario.mine.length === 0;

/** A mapped store takes the id of its row, and its old tag must follow before the two are compared. */
export const inTodaysIds = (city: City, scenario: Scenario): Scenario =>
  settleRetired(city, scenario)?.scenario ?? scenario;

/** Whether the open scenario can take the stores, and the goal of a review, without losing anything. */
export function fitsInto(open: Scenario, list: Scenario): boolean {
  const ids = new Set([...list.mine, ...list.negative].map(({ id }) => id));
  const isOther = ({ id }: { id: string }): boolean => !ids.has(id);
  const mixesPeriods =
    open.salesPeriod !== list.salesPeriod &&
    hasSales(list.mine) &&
    hasSales(open.mine.filter(isOther));
  if (mixesPeriods || (open.trade && list.trade && open.trade !== list.trade)) return false;
  if (goalOf(open).usesPull) return true;
  // Under another goal, places that were tagged by hand would come to mean customers and rivals.
  const keepsTrade = open.categories.length === 0 || (open.trade && open.trade === list.trade);
  return (
    Boolean(keepsTrade) &&
    !goalOf(open).countsPeople &&
    ![...open.positive, ...open.negative].some(isOther)
  );
}

export function withStoresOf(open: Scenario, list: Scenario, city: City): Scenario {
  const merged = {
    ...withTagsOf(open, list),
    trade: open.trade ?? list.trade,
    ...(hasSales(list.mine) && { salesPeriod: list.salesPeriod }),
    ...(open.mine.length === 0 && {
      namesakes: list.namesakes,
      spacing: open.spacing ?? list.spacing,
      // A trade has decided already whether its stores may stand side by side.
      rules: open.learned
        ? open.rules
        : { ...open.rules, rivalGap: open.rules.rivalGap || list.rules.rivalGap },
    }),
  };
  return withGoal(merged, list.goal, city);
}
