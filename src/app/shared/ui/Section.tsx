import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from 'react-aria-components';

interface Props {
  title: string;
  /** A few words beside the title, which show while it is folded too. */
  summary?: string;
  startsOpen?: boolean;
  /** A name under which it stays as it was left, although its panel is drawn anew. */
  remembers?: string;
  children: ReactNode;
}

const leftOpen = new Map<string | undefined, boolean>();

/** A part of a side panel that folds. Its children exist, and so compute, only while it is open. */
export function Section({
  title,
  summary,
  startsOpen = true,
  remembers,
  children,
}: Props): ReactNode {
  const [open, setOpen] = useState(leftOpen.get(remembers) ?? startsOpen);
  const toggle = (): void => {
    if (remembers) leftOpen.set(remembers, !open);
    setOpen(!open);
  };
  return (
    <div className="section stack" role="group" aria-label={title}>
      <h3 className="section-heading">
        <Button className="section-toggle" aria-expanded={open} onPress={toggle}>
          <span className="grow">{title}</span>
          {summary && <span className="muted small truncate">{summary}</span>}
          <ChevronDown />
        </Button>
      </h3>
      {open && children}
    </div>
  );
}
