import type { ReactNode } from 'react';
import { useTheme } from '../../../shared/state/settings';
import { PALETTES } from '../../../shared/map/palette';

/** What the streets' tint means. `faded` is the gap at which it fades out, in words. */
export function TintKey({ faded }: { faded: string }): ReactNode {
  const { tint } = PALETTES[useTheme()];
  return (
    <div>
      <div
        className="tint-ramp"
        style={{ background: `linear-gradient(to right, ${tint.join()})` }}
      />
      <div className="row">
        <span className="grow">As good as the best</span>
        <span className="muted">{faded}</span>
      </div>
    </div>
  );
}
