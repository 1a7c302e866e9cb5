import { type ReactNode, useEffect, useRef } from 'react';

/** A step's heading. It takes the focus, since the control that led here is gone. */
export function PageHeading({ children }: { children: ReactNode }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <h2 className="import-heading" tabIndex={-1} ref={heading}>
      {children}
    </h2>
  );
}
