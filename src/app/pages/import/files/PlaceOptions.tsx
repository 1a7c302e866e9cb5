import type { ReactNode } from 'react';
import type { FilePreview } from '../../../../importers/build/types';
import { POOL_SIZE } from '../../../../importers/homes/list-kind';
import { Segmented } from '../../../shared/ui/choices';
import { TextField } from '../../../shared/ui/fields';
import { correctEntry, editEntry, type Entry, tagOf } from '../draft';
import { showsPeople } from '../request';
import { StoreOptions } from './StoreOptions';

const TAGS = [
  { value: 'none', label: 'Untagged' },
  { value: 'positive', label: 'Positive: be near' },
  { value: 'negative', label: 'Negative: keep away' },
  { value: 'mine', label: 'My stores' },
] as const;

const KINDS = [
  { value: 'places', label: 'Shops or other places' },
  { value: 'people', label: 'People’s homes' },
] as const;

export function PlaceOptions({
  entry,
  preview,
}: {
  entry: Entry;
  preview: FilePreview;
}): ReactNode {
  const { id, category = '' } = entry;
  const tag = tagOf(entry);
  const people = showsPeople(entry);
  const count = preview.columns.find(({ meaning }) => meaning === 'count');
  const hasSize = preview.columns.some(({ meaning }) => meaning === 'size');
  const hasCategory = preview.columns.some(({ meaning }) => meaning === 'category');
  return (
    <div className="file-options">
      <div className="field">
        <span className="field-label">They are</span>
        <Segmented
          label="They are"
          options={KINDS}
          value={people ? 'people' : 'places'}
          onChange={(chosen) =>
            chosen === 'people' && tag === 'mine'
              ? correctEntry(id, { people: true, tag: 'positive' })
              : editEntry(id, { people: chosen === 'people' })
          }
        />
        <p className="field-hint">
          {people
            ? `No name or address is kept. The scenario gets a point for every ${POOL_SIZE} or more homes, and the city gets nothing.`
            : 'Their names and positions go into the city, for anyone who gets its file.'}
        </p>
      </div>
      <div className="field">
        <span className="field-label">Bring them in</span>
        <Segmented
          label="Bring them in"
          options={people ? TAGS.slice(1, 3) : TAGS}
          value={tag ?? (people ? 'positive' : 'none')}
          onChange={(chosen) => correctEntry(id, { tag: chosen })}
        />
        {tag === 'mine' && (
          <p className="field-hint">
            Owners, sizes and sales stay in the scenario, and never go into the city.
          </p>
        )}
        {count && (
          <p className="field-hint user-text">
            If tagged, each has its “{count.name}” as its influence.
          </p>
        )}
        {(tag || people) && tag !== 'mine' && !count && !hasSize && (
          <p className="field-hint">
            Each counts the same, unless you set a column below to “Count”.
          </p>
        )}
      </div>
      <StoreOptions entry={entry} preview={preview} />
      {!people && (!hasCategory || category) && (
        <TextField
          label="Category for them all"
          placeholder={tag === 'mine' ? 'Such as Pharmacy' : 'Such as Rival'}
          value={category}
          onChange={(typed) => editEntry(id, { category: typed })}
        />
      )}
    </div>
  );
}
