import type { ReactNode } from 'react';
import type { TableReport } from '../../../../importers/tables/types';
import { Callout } from '../../../shared/ui/feedback';
import { formatCount, plural } from '../../../shared/ui/format';

export function TableReports({ tables }: { tables: TableReport[] }): ReactNode {
  if (tables.length === 0) return null;
  return (
    <div className="stack import-block">
      <h3>Your files</h3>
      {tables.map(({ name, rows, used, skipped }) => (
        <div key={name} className="stack" role="group" aria-label={name}>
          <div className="row">
            <span className="grow truncate">{name}</span>
            <span className="muted number">
              {formatCount(used)} of {plural(rows, 'row')} used
            </span>
          </div>
          {skipped.map(({ reason, count, examples }) => (
            <Callout key={reason} tone="warning">
              <strong>
                {formatCount(count)} left out: {reason}.
              </strong>{' '}
              See {examples.join(', ')}
              {count > examples.length && ` and ${formatCount(count - examples.length)} more`}.
            </Callout>
          ))}
        </div>
      ))}
    </div>
  );
}
