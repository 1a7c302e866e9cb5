import type { ReactNode } from 'react';
import { capitalised, nounsFor } from '../../../words/nouns';
import { TagIcon } from '../../shared/places/TagIcon';
import { formatPercent } from '../../shared/ui/format';
import type { CategoryTag } from './categoryTags';

const MOST_SHOWN = 3;
const SIDES = [
  { tag: 'positive', title: 'Near', sign: 1 },
  { tag: 'negative', title: 'Away', sign: -1 },
] as const;

/** The first few on each side. A learned list begins with those that matter most. */
export function CategorySummary({ tags }: { tags: CategoryTag[] }): ReactNode {
  const sides = SIDES.map((side) => ({
    ...side,
    shown: tags
      .filter((tag) => tag.influence * side.sign > 0)
      .slice(0, MOST_SHOWN)
      .sort((a, b) => side.sign * (b.influence - a.influence)),
  }));
  const strongest = Math.max(...sides.map(({ shown }) => Math.abs(shown[0]?.influence ?? 0)));
  return (
    <div className="category-summary">
      {sides.map(({ tag, title, shown }) => (
        <div key={tag} className={tag}>
          <h4 className="row">
            <TagIcon tag={tag} /> {title}
          </h4>
          <ul className="plain-list small" aria-label={title}>
            {shown.length === 0 && <li className="muted">Nothing</li>}
            {shown.map(({ category, influence }) => (
              <li key={category}>
                <p className="truncate" title={category}>
                  {capitalised(nounsFor(category))}
                </p>
                <div className="meter" role="img" aria-label={`Influence ${Math.abs(influence)}`}>
                  <div style={{ width: formatPercent(Math.abs(influence) / strongest) }} />
                </div>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}
