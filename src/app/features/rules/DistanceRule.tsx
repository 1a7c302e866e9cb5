import { type ReactNode, useMemo } from 'react';
import type { City } from '../../../engine/city/types';
import type { Rules } from '../../../engine/scenario/scenario';
import { caseless } from '../../../engine/text/fold';
import { categoriesOf } from '../../shared/city/categories';
import { DistanceField } from '../../shared/city/DistanceField';
import { scaledDistance } from '../../shared/city/distanceSteps';
import { useCity } from '../../shared/city/useCity';
import { useScenarioField } from '../../shared/state/workspace';
import { Select } from '../../shared/ui/choices';
import { formatCount } from '../../shared/ui/format';
import { type Blame, RuleCard, Swatch } from './RuleCard';
import { editRules } from './useRules';

type Rule = Rules['distances'][number];

const KINDS = {
  within: { title: 'Near any', label: 'Within, by road', usual: ['Bus stop', 'Car park'] },
  away: { title: 'Away from every', label: 'At least, by road', usual: ['School', 'Kindergarten'] },
};
const FIRST_METRES = 200;

/** Starts on a usual category that has no such rule yet. */
export function addDistanceRule(kind: Rule['kind'], city: City): void {
  editRules(({ distances }) => {
    const names = categoriesOf(city).map(({ name }) => name);
    const category =
      [...KINDS[kind].usual.filter((name) => names.includes(name)), ...names].find((name) =>
        distances.every((rule) => rule.category !== name),
      ) ?? names[0];
    const distance = scaledDistance(city.network, FIRST_METRES);
    return { distances: [...distances, { kind, category, distance }] };
  });
}

export function DistanceRule({ index, blame }: { index: number; blame: Blame }): ReactNode {
  const city = useCity();
  const { distances } = useScenarioField('rules');
  const rule = distances[index];
  const options = useMemo(
    () =>
      categoriesOf(city)
        .map(({ name, ids }) => ({ value: name, label: `${name} (${formatCount(ids.length)})` }))
        .sort((a, b) => a.value.localeCompare(b.value)),
    [city],
  );
  const change = (fields: Partial<Rule>): void =>
    editRules(() => ({ distances: distances.with(index, { ...rule, ...fields }) }));
  return (
    <RuleCard
      title={`${KINDS[rule.kind].title} “${rule.category}”`}
      icon={<Swatch of={rule.kind} />}
      blame={blame}
      onRemove={() => editRules(() => ({ distances: distances.toSpliced(index, 1) }))}
    >
      <div className="rule-fields">
        <DistanceField
          label={KINDS[rule.kind].label}
          value={rule.distance}
          onChange={(distance) => distance !== undefined && change({ distance })}
        />
        <Select
          label="Category"
          placeholder="Not in this city"
          options={options}
          value={
            options.find(({ value }) => caseless(value) === caseless(rule.category))?.value ?? null
          }
          onChange={(category) => change({ category })}
        />
      </div>
    </RuleCard>
  );
}
