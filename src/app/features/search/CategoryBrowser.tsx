import { memo, type ReactNode, useMemo } from 'react';
import { categoriesOf } from '../../shared/city/categories';
import { useCity } from '../../shared/city/useCity';
import { formatCount } from '../../shared/ui/format';
import { Section } from '../../shared/ui/Section';
import { VirtualList } from '../../shared/ui/VirtualList';
import { GroupRow } from './SearchResults';

export const CategoryBrowser = memo(function CategoryBrowser({
  startsOpen,
}: {
  startsOpen: boolean;
}): ReactNode {
  const city = useCity();
  const categories = useMemo(
    () => categoriesOf(city).map((group) => ({ id: group.name, group })),
    [city],
  );
  if (categories.length === 0) return null;
  return (
    <Section
      title="Tag a whole category"
      summary={formatCount(categories.length)}
      startsOpen={startsOpen}
    >
      <VirtualList label="Categories" items={categories} mostRows={5.5}>
        {({ group }) => <GroupRow group={group} />}
      </VirtualList>
    </Section>
  );
});
