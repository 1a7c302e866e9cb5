import type { ReactNode } from 'react';
import type { Tag } from '../../../engine/scenario/tags';
import { TAG_SHAPES } from '../map/tagShapes';

export function TagIcon({ tag }: { tag: Tag }): ReactNode {
  return (
    <svg className={`tag-icon ${tag}`} viewBox="0 0 24 24" aria-hidden>
      <path className="tag-body" d={TAG_SHAPES[tag].body} />
      <path className="tag-sign" d={TAG_SHAPES[tag].sign} />
    </svg>
  );
}
