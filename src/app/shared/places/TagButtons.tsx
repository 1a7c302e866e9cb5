import type { ReactNode } from 'react';
import { allHaveTag, type Tag, TAGS, withTagToggled } from '../../../engine/scenario/tags';
import { meaningOf, TAG_NAMES, tagWord } from '../../../words/tags';
import { useScenario } from '../state/workspace';
import { editTags } from './editTags';
import { TagIcon } from './TagIcon';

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
  // One place's button is a switch. One for many says what a press will do, since that is hard to see.
  const isMany = ids.length > 1;
  const isOn = (tag: Tag): boolean => allHaveTag(scenario, ids, tag);
  return (
    <div className={named ? 'tag-buttons named' : 'tag-buttons'}>
      {tags.map((tag) => (
        <button
          key={tag}
          type="button"
          className={`tag-button ${tag}`}
          aria-label={`${isMany && isOn(tag) ? 'Untag' : 'Tag'} ${subject} as ${tagWord(tag)}`}
          aria-pressed={isMany ? undefined : isOn(tag)}
          data-on={isOn(tag)}
          title={
            isOn(tag)
              ? `Take the tag “${TAG_NAMES[tag]}” off`
              : `${TAG_NAMES[tag]} · ${meaningOf(tag, scenario.goal)}`
          }
          onClick={() => editTags((before) => withTagToggled(before, ids, tag))}
        >
          <TagIcon tag={tag} />
          {named && TAG_NAMES[tag]}
        </button>
      ))}
    </div>
  );
}
