import { ArrowRight, MoveDiagonal, Plus, X } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import type { Supposition } from './suppositions';

const ICONS = { closed: X, moved: ArrowRight, resized: MoveDiagonal, opened: Plus };

export function SupposedMark({
  of: { change },
  ...props
}: ComponentProps<'span'> & { of: Supposition }): ReactNode {
  const Icon = ICONS[change];
  return (
    <span className={`store-mark supposed ${change}`} {...props}>
      <Icon />
    </span>
  );
}
