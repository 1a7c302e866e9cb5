import './still.css';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Size } from './pen';

/** Lays its children out at one size whatever the screen, and shows them as large as there is room. */
export function Scaled({ size, children }: { size: Size; children: ReactNode }): ReactNode {
  const [width, height] = size;
  const frame = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(width);
  useLayoutEffect(() => {
    const watcher = new ResizeObserver(([{ contentRect }]) => setRoom(contentRect.width));
    watcher.observe(frame.current!);
    return () => watcher.disconnect();
  }, []);
  const ratio = width / height;
  return (
    <div
      ref={frame}
      className="scaled"
      style={{ aspectRatio: ratio, width: `min(100%, ${ratio} * var(--still-height, 52dvh))` }}
    >
      <div style={{ width, height, transform: `scale(${room / width})` }}>{children}</div>
    </div>
  );
}
