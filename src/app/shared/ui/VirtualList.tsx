import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useRef } from 'react';

const ROW_HEIGHT = 46;

interface Props<Item> {
  label: string;
  items: Item[];
  /** It scrolls beyond this many rows. */
  mostRows?: number;
  children: (item: Item) => ReactNode;
}

/** A list that renders only the rows in sight, and a few more so that Tab can walk through it. */
export function VirtualList<Item extends { id: string }>({
  label,
  items,
  mostRows = 6.5,
  children,
}: Props<Item>): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- the React Compiler is not in use
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 3,
  });
  return (
    <div ref={scroller} className="virtual-list" style={{ maxHeight: mostRows * ROW_HEIGHT }}>
      <ul className="plain-list" aria-label={label} style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <li
            key={items[index].id}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            style={{ top: start, height: ROW_HEIGHT }}
          >
            {children(items[index])}
          </li>
        ))}
      </ul>
    </div>
  );
}
