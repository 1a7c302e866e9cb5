import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ImportFault } from '../../../../importers/build/messages';
import type { FilePreview } from '../../../../importers/build/types';
import type { Corrections } from '../../../../importers/tables/types';
import { COUNT_UNIT_LABELS } from '../../../../words/importing/residents';
import { EncodingChoice } from '../../../shared/importing/EncodingChoice';
import { type EncodingFault, ENCODINGS } from '../../../shared/importing/encodings';
import { SystemChoice } from '../../../shared/importing/SystemChoice';
import { Button } from '../../../shared/ui/Button';
import { Select } from '../../../shared/ui/choices';
import { Flyout } from '../../../shared/ui/Dialog';
import { Checkbox } from '../../../shared/ui/fields';
import { correctEntry, type Entry } from '../draft';
import { withLayout, without } from './corrections';

const DECIMAL_MARKS = { '.': 'Point, as in 1.5', ',': 'Comma, as in 1,5' };
const DATE_ORDERS = { 'day-first': 'Day first', 'month-first': 'Month first' };
const AUTOMATIC = 'automatic';

const asLabels = (values: string[]): Record<string, string> =>
  Object.fromEntries(values.map((value) => [value, value]));

interface ChoiceProps {
  label: string;
  labels: Record<string, string>;
  value: string | undefined;
  onChange: (value: string | undefined) => void;
}

/** A choice that the reader makes by itself unless it is told. */
function Override({ label, labels, value, onChange }: ChoiceProps): ReactNode {
  const options = Object.entries(labels).map(([key, text]) => ({ value: `=${key}`, label: text }));
  return (
    <Select
      label={label}
      options={[{ value: AUTOMATIC, label: 'Automatic' }, ...options]}
      value={value === undefined ? AUTOMATIC : `=${value}`}
      onChange={(chosen) => onChange(chosen === AUTOMATIC ? undefined : chosen.slice(1))}
    />
  );
}

export function SystemField({
  entry: { id, corrections },
  fault,
}: {
  entry: Entry;
  fault?: ImportFault;
}): ReactNode {
  return (
    <SystemChoice
      fault={fault}
      value={corrections.crs}
      onChoose={(crs) => correctEntry(id, { corrections: { ...corrections, crs } })}
    />
  );
}

export function EncodingField({
  entry: { id, corrections },
  fault,
}: {
  entry: Entry;
  fault: EncodingFault;
}): ReactNode {
  return (
    <EncodingChoice
      fault={fault}
      onChoose={(encoding) => correctEntry(id, { corrections: { ...corrections, encoding } })}
    />
  );
}

/** The answers that were given about a file of residents, so that each can be taken back. */
function RowChoices({
  entry: { id, corrections },
  isRaster,
}: {
  entry: Entry;
  isRaster: boolean;
}): ReactNode {
  const { addUp = false, rows = {}, columns = {} } = corrections;
  const correct = (change: Corrections): void =>
    correctEntry(id, { corrections: { ...corrections, ...change } });
  return (
    <>
      <Checkbox isSelected={addUp} onChange={(value) => correct({ addUp: value })}>
        {isRaster ? 'Add up all its bands' : 'Add up rows that repeat or overlap'}
      </Checkbox>
      {Object.entries(rows).map(([column, value]) => (
        <Checkbox
          key={column}
          isSelected
          onChange={() => correct({ rows: without(rows, (name) => name === column) })}
        >
          Only rows where “{column}” is “{value}”
        </Checkbox>
      ))}
      {Object.keys(isRaster ? columns : {}).map((band) => (
        <Checkbox key={band} isSelected onChange={() => correct({ columns: {} })}>
          Only band {band}
        </Checkbox>
      ))}
    </>
  );
}

const READING_OPTIONS = 'How to read it';

export function ReadingOptions({
  entry,
  preview,
}: {
  entry: Entry;
  preview: FilePreview;
}): ReactNode {
  const { id, corrections } = entry;
  const relayOut = (change: Corrections): void =>
    correctEntry(id, { corrections: withLayout(corrections, change) });
  const bound = (
    key: 'decimalMark' | 'dateOrder' | 'timeZone' | 'counts',
  ): Pick<ChoiceProps, 'value' | 'onChange'> => ({
    value: corrections[key],
    onChange: (value) => correctEntry(id, { corrections: { ...corrections, [key]: value } }),
  });
  const { isTable = true, takesEncoding = true } = preview.format ?? {};
  return (
    <Flyout
      label={READING_OPTIONS}
      trigger={<Button icon={SlidersHorizontal}>{READING_OPTIONS}</Button>}
    >
      {isTable && (
        <Checkbox
          isSelected={corrections.header ?? preview.hasHeader}
          onChange={(header) => relayOut({ header })}
        >
          It has a row of column names
        </Checkbox>
      )}
      {preview.sheets.length > 0 ? (
        <Override
          label="Sheet"
          labels={asLabels(preview.sheets.toSorted())}
          value={corrections.sheet}
          onChange={(sheet) => relayOut({ sheet })}
        />
      ) : (
        takesEncoding && (
          <Override
            label="Encoding of its letters"
            labels={ENCODINGS}
            value={corrections.encoding}
            onChange={(encoding) => relayOut({ encoding })}
          />
        )
      )}
      {preview.columns.length > 0 && (
        <Override label="Decimal mark" labels={DECIMAL_MARKS} {...bound('decimalMark')} />
      )}
      {preview.role !== 'profiles' && <SystemField entry={entry} />}
      {preview.role === 'residents' && (
        <>
          <Override label="Its numbers are" labels={COUNT_UNIT_LABELS} {...bound('counts')} />
          <RowChoices entry={entry} isRaster={preview.columns.length === 0} />
        </>
      )}
      {preview.role === 'checkins' && (
        <>
          <Override label="Dates such as 01/02/2024" labels={DATE_ORDERS} {...bound('dateOrder')} />
          <Override
            label="Time zone, for times in UTC"
            labels={asLabels(Intl.supportedValuesOf('timeZone'))}
            {...bound('timeZone')}
          />
        </>
      )}
    </Flyout>
  );
}
