import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from 'react-aria-components';

interface Props {
  title: string;
  /** A few words beside the title, which show while it is folded too. */
  summary?: string;
  startsOpen?: boolean;
  children: ReactNode;
}

/** A part of a side panel that folds. Its children exist, and so compute, only while it is open. */
export function Section({ title, summary, startsOpen = true, children }: Props): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  return (
    <div className="section stack" role="group" aria-label={title}>
      <h3 className="section-heading">
        <Button className="section-toggle" aria-expanded={open} onPress={() => setOpen(!open)}>
          <span className="grow">{title}</span>
          {summary && <span className="muted small truncate">{summary}</span>}
          <ChevronDown />
        </Button>
      </h3>
      {open && children}
    </div>
  );
}
