import type { ReactNode, Ref } from 'react';

interface Props {
  name: string;
  title: string;
  /** Beside the title. */
  aside?: ReactNode;
  children: ReactNode;
  ref?: Ref<HTMLElement>;
}

export function Pane({ name, title, aside, children, ref }: Props): ReactNode {
  return (
    <section ref={ref} className={`learn-pane learn-${name}`} aria-label={title}>
      <div className="learn-pane-head">
        <h2>{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}
