import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { withTag } from '../../../../engine/scenario/tags';
import { CELLS, formatGiven, REVIEW } from '../../../../words/review';
import { streetOf } from '../../../shared/city/places';
import { useCity } from '../../../shared/city/useCity';
import { editTags } from '../../../shared/places/editTags';
import { TagIcon } from '../../../shared/places/TagIcon';
import { redo, undo } from '../../../shared/state/workspace';
import { toast } from '../../../shared/ui/toast';
import { chooseStore, useReviewView } from '../../../shared/view/review';
import { editStore } from '../editStore';
import { readFigure } from './readFigure';
import type { Row } from './rows';

export interface CellProps {
  row: Row;
  /** Tab stops in one row only, or it would take thousands of presses to pass the table. */
  tabIndex: number;
}

/** A chain's stores often have one name, so the street goes with it. */
export function StoreName({ store: { id, name } }: { store: Pick<Row, 'id' | 'name'> }): ReactNode {
  const street = streetOf(useCity(), id);
  return (
    <span title={street ? `${name} · ${street}` : name}>
      {name} <span className="muted">{street}</span>
    </span>
  );
}

export function NameCell({ row, tabIndex }: CellProps): ReactNode {
  return (
    <button
      type="button"
      className="store-name truncate"
      tabIndex={tabIndex}
      aria-current={useReviewView((view) => view.storeId === row.id)}
      onClick={() => chooseStore(row.id)}
    >
      <StoreName store={row} />
    </button>
  );
}

export function OwnerCell({ row: { id, name, ours }, tabIndex }: CellProps): ReactNode {
  const change = (): void => {
    // The row would otherwise vanish from under the hand.
    useReviewView.setState({ showsRivals: true });
    editTags((scenario) => withTag(scenario, [id], ours ? 'negative' : 'mine'));
  };
  const label = CELLS.owner(name, ours);
  return (
    <button
      type="button"
      className="store-owner"
      aria-label={label}
      title={label}
      tabIndex={tabIndex}
      onClick={change}
    >
      <TagIcon tag={ours ? 'mine' : 'negative'} />
      {REVIEW.owners[ours ? 'ours' : 'rival']}
    </button>
  );
}

export function KeepCell({ row, tabIndex }: CellProps): ReactNode {
  return (
    row.ours && (
      <input
        type="checkbox"
        aria-label={CELLS.keep(row.name)}
        tabIndex={tabIndex}
        checked={row.keep}
        onChange={({ target }) => editStore(row, { keep: target.checked || undefined })}
      />
    )
  );
}

/** Enter or leaving it makes the edit, and Escape drops it. */
export function TypedCell({
  row,
  tabIndex,
  field,
}: CellProps & { field: 'format' | 'size' | 'sales' }): ReactNode {
  const [draft, setDraft] = useState<{ text: string; isRefused?: boolean } | null>(null);
  const given = row[field];
  const shown = typeof given === 'number' ? formatGiven(given) : (given ?? '');

  function commit(): void {
    const text = draft?.text.trim() ?? shown;
    if (text === shown) return setDraft(null);
    const read = field === 'format' ? { value: text || undefined } : readFigure(text, field);
    setDraft('refusal' in read ? { text, isRefused: true } : null);
    if ('refusal' in read) toast(read.refusal, { tone: 'error' });
    else if (read.value !== (given ?? undefined)) editStore(row, { [field]: read.value });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit();
    else if (event.key === 'Escape' && draft) {
      event.stopPropagation();
      setDraft(null);
    } else if (!draft && (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'z') {
      event.preventDefault();
      (event.shiftKey ? redo : undo)();
    }
  }

  return (
    <input
      aria-label={CELLS[field](row.name)}
      aria-invalid={draft?.isRefused}
      autoComplete="off"
      inputMode={field === 'format' ? 'text' : 'decimal'}
      tabIndex={tabIndex}
      value={draft?.text ?? shown}
      onChange={({ target }) => setDraft({ text: target.value })}
      onFocus={({ target }) => target.select()}
      onKeyDown={onKeyDown}
      onBlur={() => {
        commit();
        setDraft(null);
      }}
    />
  );
}
