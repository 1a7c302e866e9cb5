import { Move, Plus, Scaling, X } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import type { Supposition } from './suppositions';

const ICONS = { closed: X, moved: Move, resized: Scaling, opened: Plus };

export function SupposedMark({
  of: { change, ours },
  ...props
}: ComponentProps<'span'> & { of: Supposition }): ReactNode {
  const Icon = ICONS[change];
  return (
    <span className={ours ? 'store-mark supposed' : 'store-mark supposed rival'} {...props}>
      <Icon />
    </span>
  );
}
