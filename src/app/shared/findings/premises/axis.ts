const TICKS = 4;

export interface Axis {
  ticks: number[];
  /** From 0 at the first tick to 1 at the last. */
  share: (value: number) => number;
}

/** Round ticks that enclose the values. */
export function axisFor(values: number[]): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = (most - least || Math.abs(most) || 1) / TICKS;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const steps = Math.max(1, Math.ceil(most / step) - first);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, index) => (first + index) * step),
    share: (value) => (value / step - first) / steps,
  };
}
