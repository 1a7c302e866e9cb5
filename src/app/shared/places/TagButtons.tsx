import type { ReactNode } from 'react';
import { type Tag, TAGS } from '../map/tagShapes';
import { editScenario, useScenario } from '../state/workspace';
import { TagIcon } from './TagIcon';
import { allHaveTag, TAG_WORDS, withTagToggled } from './tags';

interface Props {
  ids: string[];
  /** What is tagged, as in "Tag … as positive". */
  subject: string;
  tags?: readonly Tag[];
  /** Shows each tag's name beside its shape. */
  named?: boolean;
}

/** Each button puts its tag on all of the places, or takes it off if they all have it. */
export function TagButtons({ ids, subject, tags = TAGS, named }: Props): ReactNode {
  const scenario = useScenario();
  return (
    <div className={named ? 'tag-buttons named' : 'tag-buttons'}>
      {tags.map((tag) => (
        <button
          key={tag}
          type="button"
          className={`tag-button ${tag}`}
          aria-label={`Tag ${subject} as ${tag}`}
          aria-pressed={allHaveTag(scenario, ids, tag)}
          title={`${TAG_WORDS[tag].name} · ${TAG_WORDS[tag].meaning}`}
          onClick={() => editScenario((before) => withTagToggled(before, ids, tag))}
        >
          <TagIcon tag={tag} />
          {named && TAG_WORDS[tag].name}
        </button>
      ))}
    </div>
  );
}
