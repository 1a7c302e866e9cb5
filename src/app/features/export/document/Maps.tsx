import type { ReactNode } from 'react';
import { KeyList } from '../../../shared/findings/legend/KeyList';
import type { Key } from '../../../shared/findings/legend/keys';
import type { Photograph } from '../still/photograph';

/** Maps of one height side by side, above their legend. Without WebGL there are none. */
export function Maps({ maps, keys }: { maps: Photograph[]; keys: Key[] }): ReactNode {
  if (maps.length === 0)
    return <p className="note">The browser that made this report could not draw a map.</p>;
  return (
    <>
      <div className="maps" style={{ flexBasis: maps[0].size[1] }}>
        {maps.map(({ image, size: [width, height], caption }) => (
          <figure key={caption} style={{ aspectRatio: width / height }}>
            <img src={image} alt={`Map. ${caption}`} />
            <figcaption className="two-lines">{caption}</figcaption>
          </figure>
        ))}
      </div>
      <KeyList keys={keys} />
    </>
  );
}
