import { memo, type ReactNode } from 'react';
import { describeTrust } from '../../../words/trust';
import { customerModel } from '../../shared/city/places';
import { useCity } from '../../shared/city/useCity';
import { editScenario, useScenarioField } from '../../shared/state/workspace';
import { Segmented } from '../../shared/ui/choices';
import { Callout } from '../../shared/ui/feedback';
import { Section } from '../../shared/ui/Section';

const SIMILARITIES = [
  { value: 'groups', label: 'By groups' },
  { value: 'average', label: 'On average' },
] as const;

const MEANINGS = {
  groups: 'Compares the traits of each group of customers, as the research paper does.',
  average: 'Compares the average customer of each place.',
};

const VERDICTS = {
  good: 'Tests well',
  fair: 'A rough guide',
  weak: 'Weak',
  untested: 'Untested',
  none: 'No data',
};

export const CustomersSection = memo(function CustomersSection(): ReactNode {
  const similarity = useScenarioField('similarity');
  const reference = useScenarioField('reference');
  const { trust, preferredSimilarity } = customerModel(useCity());
  const tested =
    similarity === preferredSimilarity
      ? 'It did better in the test below.'
      : 'The other way did better in the test below.';
  return (
    <Section
      title="Similar customers"
      summary={trust.simulated ? 'Simulated' : VERDICTS[trust.level]}
      startsOpen={false}
    >
      {trust.level !== 'none' && (
        <div className="field">
          <Segmented
            label="Compare customers"
            options={SIMILARITIES}
            value={similarity}
            onChange={(chosen) => editScenario({ similarity: chosen })}
          />
          <p className="field-hint">
            {MEANINGS[similarity]} {trust.splitHalf && tested}{' '}
            {reference.length === 0 && 'It has no effect until you mark a reference.'}
          </p>
        </div>
      )}
      <Callout tone={trust.level === 'weak' ? 'warning' : 'info'}>{describeTrust(trust)}</Callout>
    </Section>
  );
});
