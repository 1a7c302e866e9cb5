import { ArrowDownWideNarrow } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ColumnPreview, FilePreview } from '../../../../importers/build/types';
import { type Meaning, MEANINGS } from '../../../../importers/tables/types';
import { MEANING_LABELS } from '../../../../words/importing/tables';
import { Button } from '../../../shared/ui/Button';
import { Select } from '../../../shared/ui/choices';
import { plural } from '../../../shared/ui/format';
import { correctEntry, type Entry } from '../draft';
import { withMeaning, withOrder } from './corrections';
import { OrderDialog } from './OrderDialog';

const COLUMNS_AT_ONCE = 40;

interface Props {
  entry: Entry;
  preview: FilePreview;
}

function ColumnHead({ entry, preview, column }: Props & { column: ColumnPreview }): ReactNode {
  const { id, corrections } = entry;
  const { name, meaning, levels } = column;
  const [ordering, setOrdering] = useState(false);
  const meanings: readonly Meaning[] = MEANINGS[preview.role as keyof typeof MEANINGS] ?? [];
  return (
    <div className="column-head">
      <span className="truncate" title={name}>
        {name}
      </span>
      {meanings.length > 0 && (
        <Select
          hideLabel
          label={`Meaning of ${name}`}
          options={meanings.map((value) => ({ value, label: MEANING_LABELS[value] }))}
          value={meaning}
          onChange={(chosen) =>
            correctEntry(id, { corrections: withMeaning(corrections, name, chosen, preview.role) })
          }
        />
      )}
      {meaning === 'ordered' && levels && (
        <Button
          compact
          variant="quiet"
          icon={ArrowDownWideNarrow}
          aria-label={`Order of ${name}: ${levels.join(', ')}`}
          onPress={() => setOrdering(true)}
        >
          <span className="truncate">{levels.join(', ')}</span>
        </Button>
      )}
      {ordering && levels && (
        <OrderDialog
          column={name}
          levels={levels}
          onOrder={(order) =>
            correctEntry(id, { corrections: withOrder(corrections, name, order) })
          }
          onClose={() => setOrdering(false)}
        />
      )}
    </div>
  );
}

/** A file's first rows, under what each column is taken to mean. */
export function ColumnTable({ entry, preview }: Props): ReactNode {
  const [shown, setShown] = useState(COLUMNS_AT_ONCE);
  const columns = preview.columns.slice(0, shown);
  const hidden = preview.columns.length - columns.length;
  const look = ({ meaning }: ColumnPreview): string => (meaning === 'ignore' ? 'unused' : '');
  return (
    <>
      <div className="column-table" role="group" aria-label="First rows" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columns.map((column, index) => (
                <th key={index} scope="col" className={look(column)}>
                  <ColumnHead entry={entry} preview={preview} column={column} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {preview.rows.map((cells, row) => (
              <tr key={row}>
                {columns.map((column, index) => (
                  <td key={index} className={`truncate ${look(column)}`}>
                    {cells[index].slice(0, 200)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {hidden > 0 && (
        <Button compact onPress={() => setShown(shown + COLUMNS_AT_ONCE)}>
          Show {plural(Math.min(hidden, COLUMNS_AT_ONCE), 'more column')}
        </Button>
      )}
    </>
  );
}
