import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { CLOSURE_WORDS as WORDS } from '../../../../words/closures';
import { formatPeople } from '../../../../words/people';
import type { Case } from './content';
import { positionOf } from './Sites';
import { StoreName } from './StoreName';

/** The stores that the search chose to close. */
export function Closures({ content, most }: { content: Case; most: number }): ReactNode {
  const { solution, shifts, city, scenario } = content;
  if (!solution.closing) return null;
  const { stores } = solution.closing;
  const customers = new Map(shifts?.stores.map(({ id, before }) => [id, before]));
  // Unless they were ticked, the scenario has no sales here.
  const sales = new Map(scenario.mine.map((store) => [store.id, store.sales]));
  const hasSales = stores.some(({ id }) => sales.get(id) !== undefined);
  return (
    <section>
      <table>
        <thead>
          <tr>
            <th colSpan={2}>
              <h2>{WORDS.toClose}</h2>
            </th>
            <th className="end">{city.network.geographic ? 'Latitude, longitude' : 'x, y'}</th>
            {shifts && <th className="end">{WORDS.customers}</th>}
            {hasSales && <th className="end">{WORDS.sales(scenario.salesPeriod)}</th>}
          </tr>
        </thead>
        <tbody>
          {stores.slice(0, most).map((store) => (
            <tr key={store.id}>
              <td className="sign">
                <span className="rank closed">
                  <X size={11} strokeWidth={3.5} />
                </span>
              </td>
              <td className="name">
                <StoreName content={content} store={store} />
              </td>
              <td className="end muted">{positionOf(city, store)}</td>
              {shifts && (
                <td className="end">{formatPeople(solution.demand, customers.get(store.id)!)}</td>
              )}
              {hasSales && (
                <td className="end">{sales.get(store.id)?.toLocaleString('en') ?? '–'}</td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {stores.length > most && <p className="note">{WORDS.listed(stores.length)}</p>}
    </section>
  );
}
