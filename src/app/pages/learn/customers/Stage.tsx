import type { ReactNode } from 'react';
import type { Explanation } from '../../../../engine/customers/explain';

export interface MethodProps {
  explanation: Explanation;
  names: { reference: string; place: string };
  /** The way on from CS to CI. */
  children: ReactNode;
}

export const share = (value: number): string => value.toFixed(3);

export function Stage({
  number,
  title,
  children,
}: {
  number: number;
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="learn-stage" aria-label={title}>
      <h2>
        <span className="learn-stage-number">{number}</span> {title}
      </h2>
      {children}
    </section>
  );
}
