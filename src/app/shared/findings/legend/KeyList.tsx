import type { ReactNode } from 'react';
import type { Key } from './keys';
import { type Sign, SIGN_HEIGHT, USUAL_STROKE } from './signs';

function SignImage({ sign: { width, scale = 1, shapes } }: { sign: Sign }): ReactNode {
  return (
    <svg width={width} height={SIGN_HEIGHT} aria-hidden>
      <g transform={`scale(${scale})`} strokeLinecap="round" strokeLinejoin="round">
        {shapes.map((shape, at) => (
          <path
            key={at}
            d={shape.d}
            fill={shape.fill ?? 'none'}
            stroke={shape.stroke}
            strokeWidth={shape.width ?? USUAL_STROKE}
            strokeDasharray={shape.dash?.join(' ')}
          />
        ))}
      </g>
    </svg>
  );
}

/** Its styles are in `keys.css`, which a page imports and a report embeds. */
export function KeyList({ keys }: { keys: Key[] }): ReactNode {
  return (
    <ul className="keys">
      {keys.map(({ label, sign, figure }) => (
        <li key={label}>
          <SignImage sign={sign} />
          <span className="key-label">{label}</span>
          {figure && <span className="key-figure">{figure}</span>}
        </li>
      ))}
    </ul>
  );
}
