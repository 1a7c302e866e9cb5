import type { ReactNode } from 'react';
import { PERIODS } from '../../../../engine/scenario/scenario';
import type { FilePreview } from '../../../../importers/build/types';
import type { Corrections } from '../../../../importers/tables/types';
import { PERIOD_NAMES } from '../../../../words/sales';
import { Select } from '../../../shared/ui/choices';
import { Checkbox } from '../../../shared/ui/fields';
import { formatCount } from '../../../shared/ui/format';
import { correctEntry, type Entry, useDraft } from '../draft';

const MOST_OWNERS = 12;
const PERIOD_OPTIONS = PERIODS.map((value) => ({ value, label: PERIOD_NAMES[value] }));

/** Which of a table's owners is the user, and what its sales cover. */
export function StoreOptions({
  entry: { id, corrections },
  preview: { stores, columns },
}: {
  entry: Entry;
  preview: FilePreview;
}): ReactNode {
  const usual = useDraft(({ salesPeriod }) => salesPeriod);
  if (!stores) return null;
  const correct = (change: Corrections): void =>
    correctEntry(id, { corrections: { ...corrections, ...change } });
  const ours = stores.owners.filter(({ isOurs }) => isOurs).map(({ name }) => name);
  const shown = stores.owners.filter(({ isOurs }, at) => isOurs || at < MOST_OWNERS);
  return (
    <>
      {columns.some(({ meaning }) => meaning === 'sales') && (
        <Select
          label="The sales are for"
          options={PERIOD_OPTIONS}
          value={stores.salesPeriod ?? usual ?? 'year'}
          onChange={(salesPeriod) => correct({ salesPeriod })}
        />
      )}
      {shown.length > 1 && (
        <div className="field" role="group" aria-label="Which are yours">
          <span className="field-label">Which are yours</span>
          <div className="row wrap">
            {shown.map(({ name, stores: count, isOurs }) => (
              <Checkbox
                key={name}
                isSelected={isOurs}
                onChange={(on) =>
                  correct({ ours: on ? [...ours, name] : ours.filter((each) => each !== name) })
                }
              >
                <span className="user-text">
                  {name} <span className="muted">({formatCount(count)})</span>
                </span>
              </Checkbox>
            ))}
          </div>
          <p className="field-hint">The others come in as rivals.</p>
        </div>
      )}
    </>
  );
}
