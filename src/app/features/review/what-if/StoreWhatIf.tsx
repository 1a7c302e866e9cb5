import type { ReactNode } from 'react';
import type { Review, StoreReview } from '../../../../engine/chain/types';
import { usualSizeOf } from '../../../../engine/scenario/defaults';
import { hasWhatIf } from '../../../../engine/scenario/what-if';
import { describeShifts } from '../../../../words/chain';
import { formatGiven, REVIEW, WHAT_IF } from '../../../../words/review';
import { useReview } from '../../../shared/chain/useChain';
import { useCity } from '../../../shared/city/useCity';
import { useScenario } from '../../../shared/state/workspace';
import { Button } from '../../../shared/ui/Button';
import { NumberField } from '../../../shared/ui/fields';
import { Section } from '../../../shared/ui/Section';
import { usePlanView } from '../../../shared/view/planView';
import { startMoving, suppose } from './actions';

export function StoreWhatIf({ review, store }: { review: Review; store: StoreReview }): ReactNode {
  const { id } = store;
  const city = useCity();
  const scenario = useScenario();
  const hasMap = usePlanView((view) => view.handle !== null);
  const { closed, to, size } = scenario.changes.find((change) => change.id === id) ?? {};
  const today = store.size ?? usualSizeOf(scenario);
  // The review of the edit before may be about another store altogether.
  const { isPlaceholderData } = useReview();
  const outcome =
    review.whatIf && !isPlaceholderData
      ? describeShifts(review.demand, review.whatIf, scenario.salesPeriod).join(' ')
      : REVIEW.counting;
  return (
    <Section title={REVIEW.tabs['what-if']}>
      <div className="row store-what-if">
        <Button onPress={() => suppose(id, { closed: closed ? undefined : true })}>
          {closed ? WHAT_IF.reopen : WHAT_IF.close}
        </Button>
        <Button
          isDisabled={closed || !(to || hasMap)}
          onPress={() => (to ? suppose(id, { to: undefined }) : startMoving(city, store))}
        >
          {to ? WHAT_IF.moveBack : WHAT_IF.move}
        </Button>
        <NumberField
          className="grow"
          label={WHAT_IF.size}
          placeholder={formatGiven(today)}
          isDisabled={closed}
          minValue={0}
          maxValue={1e15}
          formatOptions={{ maximumFractionDigits: 2 }}
          value={size}
          onChange={(typed) => suppose(id, { size: typed === today ? undefined : typed })}
        />
      </div>
      {usualSizeOf(scenario) === 1 && <p className="field-hint">{WHAT_IF.noSizes}</p>}
      <p className={hasWhatIf(scenario) ? 'small' : 'field-hint'} role="status">
        {hasWhatIf(scenario) ? outcome : WHAT_IF.dragHint}
      </p>
    </Section>
  );
}
