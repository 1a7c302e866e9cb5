import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { COLUMN_NAMES } from '../../../../words/review';
import type { Column } from './columns';

/** It stays while the user looks at another part of the review. */
export const useSorting = create<{ by: Column['id']; isDescending: boolean }>(() => ({
  by: 'customers',
  isDescending: true,
}));

export function Heading({ column, onSort }: { column: Column; onSort: () => void }): ReactNode {
  const { id, hint, isFigure = false, width, grows } = column;
  const { by, isDescending } = useSorting();
  const sort = (): void => {
    useSorting.setState({ by: id, isDescending: by === id ? !isDescending : isFigure });
    onSort();
  };
  return (
    <th
      scope="col"
      className={isFigure ? 'figure' : undefined}
      style={grows ? undefined : { width }}
      aria-sort={by === id ? (isDescending ? 'descending' : 'ascending') : undefined}
    >
      <button type="button" title={hint} onClick={sort}>
        {COLUMN_NAMES[id]}
        {by === id && (isDescending ? <ArrowDown /> : <ArrowUp />)}
      </button>
    </th>
  );
}
