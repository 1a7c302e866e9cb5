import type { ReactNode } from 'react';

interface Props {
  label: string;
  className?: string;
  children: ReactNode;
}

/** A box that scrolls, and so must be within the keyboard's reach. */
export function Scroll({ label, className = '', children }: Props): ReactNode {
  return (
    <div className={`learn-scroll ${className}`} role="group" tabIndex={0} aria-label={label}>
      {children}
    </div>
  );
}
