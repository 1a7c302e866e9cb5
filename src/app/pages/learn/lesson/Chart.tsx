import { plot, type PlotOptions } from '@observablehq/plot';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';

interface Props {
  /** What the chart shows, for those who cannot see it. */
  label: string;
  /** `em` is the size of the chart's type, in pixels, by which marks and margins should grow. */
  draw: (em: number) => PlotOptions;
}

/** A plot that fills its box. */
export function Chart({ label, draw }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<{ width: number; height: number; em: number }>();

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect, target }]) => {
      const em = parseFloat(getComputedStyle(target).fontSize);
      setSize({ width: contentRect.width, height: contentRect.height, em });
    });
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (!size?.width || !size.height) return;
    const { em, width, height } = size;
    const margins = { marginTop: em, marginRight: em, marginBottom: 2 * em, marginLeft: 4.6 * em };
    const chart = plot({ width, height, ...margins, ...draw(em) });
    // A strict content security policy refuses Plot's own style sheet.
    chart.querySelector('style')?.remove();
    chart.setAttribute('aria-hidden', 'true');
    box.current!.replaceChildren(chart);
  });

  return <div ref={box} className="learn-chart" role="img" aria-label={label} />;
}
