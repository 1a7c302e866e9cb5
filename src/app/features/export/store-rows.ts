// The table of today's stores, and the columns that other tables share with it.
import type { StoreReview } from '../../../engine/chain/types';
import type { City } from '../../../engine/city/types';
import { unitIn } from '../../../engine/modes';
import type { Forecast } from '../../../engine/sales/types';
import { streetOf } from '../../shared/city/places';
import type { Findings } from '../../shared/findings/findings';
import { type Fields, inHundredths, type Row } from './row';

/** `fitted` is an estimate with its 80% range, and `assumed` is customers times the user's spend. */
export const forecastFields = (
  { outlook, scenario }: Findings,
  forecast: Forecast | null | undefined,
): Fields => ({
  forecast_low: inHundredths(forecast?.low),
  forecast: inHundredths(forecast?.middle),
  forecast_high: inHundredths(forecast?.high),
  forecast_basis: forecast ? outlook.basis.code : null,
  sales_period: scenario.salesPeriod,
});

function salesFields(findings: Findings, store: StoreReview): Fields {
  const { sales, forecast, assumedSales: middle, standing, flaw } = store;
  return {
    sales,
    months: findings.scenario.mine.find(({ id }) => id === store.id)?.months ?? null,
    ...forecastFields(findings, middle === null ? forecast : { low: middle, middle, high: middle }),
    standing,
    left_out_of_fit: findings.scenario.fit || sales !== null ? flaw : null,
  };
}

/** Ours and then the rivals as they are today, and last those that a "what if" opens. */
export function storeRows(city: City, findings: Findings): Row[] {
  const { review, scenario, solution, shifts } = findings;
  if (!review) return [];
  const { stores, whatIf, demand } = review;
  const names = new Map(stores.map(({ id, name }) => [id, name]));
  const supposed = new Map(whatIf?.stores.map((shift) => [shift.id, shift]));
  const planned = new Map(shifts?.stores.map(({ id, after }) => [id, after]));
  const closed = new Set(solution.closing?.stores.map(({ id }) => id));
  const hasSales = stores.some(
    ({ sales, forecast, assumedSales }) => (sales ?? forecast ?? assumedSales) !== null,
  );
  const later = (id: string, today: number): Fields => {
    const { change = null, after = today } = supposed.get(id) ?? {};
    return {
      ...(whatIf && { what_if: change, customers_what_if: inHundredths(after) }),
      ...(solution.closing && {
        to_close: closed.has(id),
        customers_after_plan: inHundredths(planned.get(id) ?? after),
      }),
    };
  };
  const today = stores.map((store): Row => {
    const { id, ifClosedRange, position, radius } = store;
    const [shared] = store.sharesWith ?? [];
    return {
      at: store,
      catchment: store.customers > 0 ? { position, limit: radius } : undefined,
      fields: {
        id,
        name: store.name,
        street: streetOf(city, id),
        owner: store.ours ? 'ours' : 'rival',
        size: store.size,
        format: store.format,
        customers: inHundredths(store.customers),
        people_basis: demand.kind,
        trade_area: inHundredths(radius),
        unit: unitIn(city.network, scenario.travel),
        share: Number(store.share.toPrecision(4)),
        lost_if_closed: inHundredths(store.ifClosed),
        lost_if_closed_low: inHundredths(ifClosedRange?.low),
        lost_if_closed_high: inHundredths(ifClosedRange?.high),
        shares_most_with: shared ? names.get(shared.id)! : null,
        shares_most_with_id: shared?.id ?? null,
        customers_shared: inHundredths(shared?.people),
        ...later(id, store.customers),
        ...(hasSales && salesFields(findings, store)),
      },
    };
  });
  const opened = scenario.newRivals.map(({ id, name, size = null, x, y }) => ({
    at: { x, y },
    fields: { id, name, owner: 'rival', size, customers: 0, ...later(id, 0) },
  }));
  return [...today, ...opened];
}
