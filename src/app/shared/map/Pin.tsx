import type { ComponentProps, ReactNode } from 'react';

/** The pin's outline in a box of 26 by 33, with its tip at the foot. */
export const PIN_PATH = 'M13 32C10 27 1 21.5 1 13a12 12 0 0 1 24 0c0 8.5-9 14-12 19Z';

export function Pin({
  kind = '',
  children,
  ...props
}: ComponentProps<'span'> & { kind?: 'best' | 'store' | 'probe' | '' }): ReactNode {
  return (
    <span className={`pin ${kind}`} role="img" {...props}>
      <svg viewBox="0 0 26 33" aria-hidden>
        <path d={PIN_PATH} />
      </svg>
      {children}
    </span>
  );
}
