import type { ReactNode } from 'react';
import { describeTrait } from '../../../words/traits';
import { customerModel, placeIndices } from '../../shared/city/places';
import { useCity } from '../../shared/city/useCity';
import { useScenario } from '../../shared/state/workspace';
import { formatPercent, formatRough, plural } from '../../shared/ui/format';

/** Who a place's customers are, and how much they resemble the references'. */
export function CustomerGroups({ id }: { id: string }): ReactNode {
  const city = useCity();
  const { reference, similarity } = useScenario();
  const indices = placeIndices(city);
  const index = indices.get(id);
  if (index === undefined || !city.customers) return null;
  const references = reference.flatMap((other) => indices.get(other) ?? []);
  const { customers, simulated, groups, resemblance, similarCustomers } = customerModel(
    city,
  ).describe(index, references, similarity);
  const described = groups.reduce((sum, { size }) => sum + size, 0);
  return (
    <div className="section stack">
      <div className="row">
        <h3 className="section-heading grow">
          {customers > 0 ? plural(customers, 'customer') : 'No known customers'}
        </h3>
        {simulated && <span className="badge">Simulated</span>}
      </div>
      {resemblance !== null && (
        <div className="field">
          <p className="row small">
            <strong className="grow">{formatPercent(resemblance)} like your references’</strong>
            <span className="muted">about {formatRough(similarCustomers ?? 0)} people</span>
          </p>
          <div className="meter reference">
            <div style={{ width: formatPercent(resemblance) }} />
          </div>
        </div>
      )}
      {resemblance === null && groups.length > 0 && (
        <p className="muted small">
          Mark a place with known customers as a reference, to see how much these resemble them.
        </p>
      )}
      {groups.length === 0 && customers > 0 && (
        <p className="muted small">Too few to describe without pointing at individuals.</p>
      )}
      {groups.length > 0 && (
        <ul className="plain-list stack" aria-label="Customer groups">
          {groups.map((group, order) => (
            <li key={order} className="customer-group small">
              <strong className="number">{formatPercent(group.size / described)}</strong>
              <div>
                <p>
                  {group.traits[0] && describeTrait(group.traits[0]).text}
                  {group.resemblance !== null && (
                    <span className="muted"> · {formatPercent(group.resemblance)} alike</span>
                  )}
                </p>
                <p className="muted">
                  {group.traits
                    .slice(1)
                    .map((trait) => describeTrait(trait).text)
                    .join(' · ')}
                </p>
              </div>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
