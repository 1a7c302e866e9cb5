import { X } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { caseless } from '../../../engine/text/fold';
import { STRONGEST } from '../../../engine/trades/advice';
import { categoriesOf } from '../../shared/city/categories';
import { useCity } from '../../shared/city/useCity';
import { usePaced } from '../../shared/solver/usePaced';
import { IconButton } from '../../shared/ui/Button';
import { Select } from '../../shared/ui/choices';
import { formatCount } from '../../shared/ui/format';
import { Slider } from '../../shared/ui/Slider';
import { VirtualList } from '../../shared/ui/VirtualList';
import { type CategoryTag, setCategory } from './categoryTags';

function describe(influence: number): string {
  if (influence === 0) return 'No effect';
  return `${influence > 0 ? 'Near' : 'Away'} ${Math.abs(influence).toLocaleString('en')}`;
}

const CategoryRow = memo(function CategoryRow({
  category,
  influence,
  count,
}: CategoryTag): ReactNode {
  // The range only ever widens, or the thumb would run away from the pointer.
  const [range, setRange] = useState(STRONGEST);
  if (Math.abs(influence) > range) setRange(Math.ceil(Math.abs(influence)));
  const slider = usePaced(influence, (value) =>
    setCategory(category, value, `category ${category}`),
  );
  return (
    <div className={`category-row ${slider.value < 0 ? 'negative' : 'positive'}`}>
      <Slider
        label={`${category} · ${formatCount(count)}`}
        valueText={describe(slider.value)}
        minValue={-range}
        maxValue={range}
        origin={0}
        {...slider}
      />
      <IconButton
        compact
        label={`Untag the category ${category}`}
        icon={X}
        onPress={() => setCategory(category, undefined)}
      />
    </div>
  );
});

/** Every tag on a whole category, to change, take off or add to. */
export function CategoryEditor({ tags }: { tags: CategoryTag[] }): ReactNode {
  const tagged = new Set(tags.map(({ category }) => caseless(category)));
  const untagged = categoriesOf(useCity())
    .filter(({ name }) => !tagged.has(caseless(name)))
    .sort((a, b) => a.name.localeCompare(b.name));
  return (
    <>
      {untagged.length > 0 && (
        <Select
          hideLabel
          label="Add a category"
          placeholder="Add a category"
          value={null}
          options={untagged.map(({ name, ids }) => ({
            value: name,
            label: `${name} · ${formatCount(ids.length)}`,
          }))}
          onChange={(category) => setCategory(category, STRONGEST / 2)}
        />
      )}
      <VirtualList
        label="Tagged categories"
        items={tags.map((tag) => ({ ...tag, id: tag.category }))}
      >
        {(tag) => <CategoryRow {...tag} />}
      </VirtualList>
    </>
  );
}
