import type { ReactNode } from 'react';
import type { City } from '../../../../engine/city/types';
import { trustIn } from '../../../../engine/customers/trust';
import type { SummaryLine } from '../../../../importers/build/messages';
import type { BuildReport } from '../../../../importers/build/types';
import { sayImport } from '../../../../words/importing/say';
import { nameResidents } from '../../../../words/people';
import { trustInParts } from '../../../../words/trust';
import { useFormatter } from '../../../shared/state/formatter';
import { Callout } from '../../../shared/ui/feedback';
import { formatCount } from '../../../shared/ui/format';

/** The line on trust has its own block, and the count of places is already among the figures. */
const isShownApart = (line: SummaryLine): boolean =>
  line.code === 'customer-trust' ||
  line.code === 'residents-placed' ||
  (line.code === 'places-built' && line.added === line.total);

interface Props {
  city: City;
  report: BuildReport;
  /** Under the lines, of which the last may tell of the estimate. */
  children?: ReactNode;
}

export function Summary({ city, report, children }: Props): ReactNode {
  const trust = trustIn(city.customers);
  const formatter = useFormatter();
  const [verdict, ...evidence] = trustInParts(trust);
  const figures = [
    ['Roads', city.network.edgeFrom.length],
    ['Places', report.places.total],
    [nameResidents(city), report.residents.estimated ? undefined : report.residents.people],
    ['Customers', report.checkins?.customers],
  ] as const;
  return (
    <>
      <dl className="report-figures">
        {figures.map(
          ([name, count]) =>
            count !== undefined && (
              <div key={name}>
                <dt className="muted small">{name}</dt>
                <dd className="number">{formatCount(count)}</dd>
              </div>
            ),
        )}
      </dl>
      <ul className="report-lines">
        {report.summary
          .filter((line) => !isShownApart(line))
          .map((line) => (
            <li key={line.code}>{sayImport(line, formatter)}</li>
          ))}
      </ul>
      {children}
      {(!report.stores || report.checkins) && (
        <div className="stack" role="group" aria-labelledby="customer-verdict">
          <h3 id="customer-verdict">How far the customer data can be trusted</h3>
          <Callout tone={trust.level === 'weak' ? 'warning' : 'info'}>
            <strong>{verdict}</strong> {evidence.join(' ')}
            {trust.level === 'none' && ' You can set influences by hand, or add check-ins later.'}
          </Callout>
        </div>
      )}
    </>
  );
}
