import type { ReactNode } from 'react';
import { useDistance } from '../city/useCity';
import { useTheme } from '../state/settings';
import { PALETTES } from './palette';

/** What the streets' tint means. `range` is the gap at which it fades out. */
export function TintKey({ range }: { range: number }): ReactNode {
  const distance = useDistance();
  const { tint } = PALETTES[useTheme()];
  return (
    <div className="tint-key">
      <div
        className="tint-ramp"
        style={{ background: `linear-gradient(to right, ${tint.join()})` }}
      />
      <div className="row">
        <span className="grow">As good as the best</span>
        <span className="muted">{distance(range)} worse</span>
      </div>
    </div>
  );
}
