import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  Fragment,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { REVIEW } from '../../../../words/review';
import { useMedia } from '../../../shared/ui/useMedia';
import { chooseStore, useReviewView } from '../../../shared/view/review';
import type { Column } from './columns';
import { Heading, useSorting } from './Heading';
import { type Row, sortRows } from './rows';

const CONTROL = 'button, input';
const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 };

const Gap = ({ height }: { height: number }): ReactNode =>
  height > 0 && <tr aria-hidden style={{ height }} />;

/** It renders only the rows in sight, and the one that Tab stops in. */
export function StoreTable({ rows, columns }: { rows: Row[]; columns: Column[] }): ReactNode {
  const sorting = useSorting();
  const chosenId = useReviewView((view) => view.storeId);
  const [activeId, setActiveId] = useState(chosenId);
  /** The rows' order while the focus is among them, so that an edit moves none from under the hand. */
  const [held, setHeld] = useState<Map<string, number> | null>(null);
  const sorted = useMemo(() => {
    if (held) return sortRows(rows, ({ id }) => held.get(id) ?? null, false);
    const { valueOf } = columns.find(({ id }) => id === sorting.by) ?? columns[0];
    return sortRows(rows, valueOf, sorting.isDescending);
  }, [rows, columns, sorting, held]);
  const indexOf = (wanted: string | null): number => sorted.findIndex(({ id }) => id === wanted);
  const active = Math.max(0, indexOf(activeId));

  const height = useMedia('(pointer: coarse)') ? 40 : 32;
  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- the React Compiler is not in use
  const virtualizer = useVirtualizer({
    count: sorted.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 4,
    scrollMargin: height,
    scrollPaddingStart: height,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), active])].sort((a, b) => a - b),
  });
  const items = virtualizer.getVirtualItems().filter(({ index }) => index < sorted.length);

  const isListed = indexOf(chosenId) >= 0;
  const reveal = useEffectEvent(() => {
    setActiveId(chosenId);
    virtualizer.scrollToIndex(indexOf(chosenId));
  });
  useEffect(() => {
    if (isListed) reveal();
  }, [chosenId, isListed]);

  function onKeyDown(event: KeyboardEvent): void {
    const cell = (event.target as Element).closest<HTMLTableCellElement>('td, th');
    if (!(event.key in STEPS) || !cell) return;
    event.preventDefault();
    const to = Math.max(0, Math.min(sorted.length - 1, active + STEPS[event.key]));
    flushSync(() => setActiveId(sorted[to].id));
    const row = event.currentTarget.querySelector(`[aria-rowindex='${to + 2}']`)!;
    const control = row.children[cell.cellIndex].querySelector<HTMLElement>(CONTROL);
    (control ?? row.querySelector<HTMLElement>(CONTROL))!.focus({ preventScroll: true });
    virtualizer.scrollToIndex(to);
  }

  const choose = ({ target }: MouseEvent, id: string): void => {
    if (!(target as Element).closest(CONTROL)) chooseStore(id);
  };

  return (
    <div ref={scroller} className="store-table">
      <table
        aria-label={REVIEW.table}
        aria-rowcount={sorted.length + 1}
        style={{ minWidth: columns.reduce((sum, { width }) => sum + width, 0) }}
      >
        <thead>
          <tr aria-rowindex={1} style={{ height }}>
            {columns.map((column) => (
              <Heading
                key={column.id}
                column={column}
                onSort={() => virtualizer.scrollToOffset(0)}
              />
            ))}
          </tr>
        </thead>
        <tbody
          onKeyDown={onKeyDown}
          onFocus={() => setHeld(held ?? new Map(sorted.map(({ id }, at) => [id, at])))}
          onBlur={({ currentTarget, relatedTarget }) => {
            if (!currentTarget.contains(relatedTarget)) setHeld(null);
          }}
        >
          {items.map(({ index }, at) => {
            const row = sorted[index];
            const tabIndex = index === active ? 0 : -1;
            return (
              <Fragment key={row.id}>
                <Gap height={height * (index - (items[at - 1]?.index ?? -1) - 1)} />
                <tr
                  aria-rowindex={index + 2}
                  data-chosen={row.id === chosenId}
                  style={{ height }}
                  onFocus={() => setActiveId(row.id)}
                  onClick={(event) => choose(event, row.id)}
                >
                  {columns.map(({ id, isFigure, cell }) =>
                    id === 'name' ? (
                      <th key={id} scope="row">
                        {cell({ row, tabIndex })}
                      </th>
                    ) : (
                      <td key={id} className={isFigure ? 'figure' : undefined}>
                        {cell({ row, tabIndex })}
                      </td>
                    ),
                  )}
                </tr>
              </Fragment>
            );
          })}
          <Gap height={height * (sorted.length - 1 - (items.at(-1)?.index ?? -1))} />
        </tbody>
      </table>
    </div>
  );
}
