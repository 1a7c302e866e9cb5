import { useEffect, useEffectEvent } from 'react';
import { useMedia } from '../../../shared/ui/useMedia';

const CALM_PAUSE_MS = 700;
/** Time spent in a hidden tab is not made up for. */
const LONGEST_FRAME_MS = 250;

/**
 * While `running`, reports how many ticks fall due, at `perSecond`. With reduced motion the pace is
 * the same, and the picture changes less often.
 */
export function useTicks(
  running: boolean,
  perSecond: number,
  onTicks: (ticks: number) => void,
): void {
  const calm = useMedia('(prefers-reduced-motion: reduce)');
  const report = useEffectEvent(onTicks);
  useEffect(() => {
    if (!running) return;
    let before = performance.now();
    let reported = before;
    let due = 0;
    let frame = requestAnimationFrame(function tick(now) {
      frame = requestAnimationFrame(tick);
      due += (Math.min(Math.max(0, now - before), LONGEST_FRAME_MS) * perSecond) / 1000;
      before = now;
      if (due < 1 || (calm && now - reported < CALM_PAUSE_MS)) return;
      report(Math.floor(due));
      due %= 1;
      reported = now;
    });
    return () => cancelAnimationFrame(frame);
  }, [running, perSecond, calm]);
}
