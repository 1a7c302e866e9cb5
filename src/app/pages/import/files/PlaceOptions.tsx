import type { ReactNode } from 'react';
import type { FilePreview } from '../../../../importers/build/types';
import { Segmented } from '../../../shared/ui/choices';
import { TextField } from '../../../shared/ui/fields';
import { editEntry, type Entry } from '../draft';

const TAGS = [
  { value: 'none', label: 'Untagged' },
  { value: 'positive', label: 'Positive: be near' },
  { value: 'negative', label: 'Negative: keep away' },
] as const;

export function PlaceOptions({
  entry,
  preview,
}: {
  entry: Entry;
  preview: FilePreview;
}): ReactNode {
  const { id, tag, category = '' } = entry;
  const count = preview.columns.find(({ meaning }) => meaning === 'count');
  const hasCategory = preview.columns.some(({ meaning }) => meaning === 'category');
  return (
    <div className="file-options">
      <div className="field">
        <span className="field-label">Bring them in</span>
        <Segmented
          label="Bring them in"
          options={TAGS}
          value={tag ?? 'none'}
          onChange={(chosen) => editEntry(id, { tag: chosen === 'none' ? undefined : chosen })}
        />
        {count && (
          <p className="field-hint user-text">
            If tagged, each has its “{count.name}” as its influence.
          </p>
        )}
        {tag && !count && (
          <p className="field-hint">
            Each counts the same, unless you set a column below to “Count”.
          </p>
        )}
      </div>
      {(!hasCategory || category) && (
        <TextField
          label="Category for them all"
          placeholder="Such as Rival"
          value={category}
          onChange={(typed) => editEntry(id, { category: typed })}
        />
      )}
    </div>
  );
}
