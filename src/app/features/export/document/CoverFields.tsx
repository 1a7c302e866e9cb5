import type { ReactNode } from 'react';
import { TextField } from '../../../shared/ui/fields';
import type { CoverDraft } from './cover';

const FIELDS = [
  { field: 'title', label: 'Title', most: 100 },
  { field: 'client', label: 'Client', most: 60 },
  { field: 'author', label: 'Author', most: 60 },
] as const;

export function CoverFields({ cover }: { cover: CoverDraft }): ReactNode {
  return (
    <div className="export-fields cover-fields">
      {FIELDS.map(({ field, label, most }) => (
        <TextField
          key={field}
          label={label}
          placeholder={field === 'title' ? cover.usualTitle : 'Optional'}
          maxLength={most}
          value={cover[field]}
          onChange={(typed) => cover.change({ [field]: typed })}
        />
      ))}
    </div>
  );
}
