import { memo, type ReactNode, useEffect } from 'react';
import type { Firmness } from '../../../engine/questions/types';
import { scaledDistance } from '../../shared/city/distanceSteps';
import { useCity, useDistanceBy } from '../../shared/city/useCity';
import { useSolution } from '../../shared/solver/queries';
import { editScenario, useScenarioField } from '../../shared/state/workspace';
import { formatPercent } from '../../shared/ui/format';
import { Section } from '../../shared/ui/Section';
import { Slider } from '../../shared/ui/Slider';
import { usePlanView } from '../../shared/view/planView';
import { useFirmness } from '../../shared/view/useSite';

/** A couple of blocks. */
const SMALL_MOVE_METRES = 200;

function Verdict({
  firmness: { variation, trials, medianMove, largestMove },
}: {
  firmness: Firmness;
}): ReactNode {
  const small = scaledDistance(useCity().network, SMALL_MOVE_METRES);
  const distance = useDistanceBy('distance');
  const { together, demand } = useSolution().data ?? {};
  const varied =
    demand && demand.kind !== 'tagged' ? 'influence and district’s people' : 'influence';
  const verdict =
    largestMove <= small ? 'Firm.' : medianMove <= small ? 'Fairly firm.' : 'Not firm.';
  const usually =
    medianMove === 0
      ? 'usually stayed where it is, and moved'
      : `typically moved ${distance(medianMove)}, and`;
  return (
    <p>
      <strong>{verdict}</strong> In {trials.length} trials with every {varied} changed at random by
      up to {formatPercent(variation)},{' '}
      {together ? `store ${together.shown + 1}, given the others,` : 'the best site'}{' '}
      {largestMove === 0
        ? 'never moved.'
        : `${usually} ${distance(largestMove)} at most. Rings on the map show where it went.`}
    </p>
  );
}

function Trials(): ReactNode {
  const variation = useScenarioField('variation');
  const { data: firmness, isPlaceholderData } = useFirmness();
  useEffect(() => {
    usePlanView.setState({ showTrials: true });
    return () => usePlanView.setState({ showTrials: false });
  }, []);
  return (
    <>
      <Slider
        label="Vary influences by"
        valueText={`±${formatPercent(variation)}`}
        minValue={5}
        maxValue={100}
        step={5}
        value={variation * 100}
        onChange={(percent) => editScenario({ variation: percent / 100 }, { gesture: 'variation' })}
      />
      <div className="small" aria-busy={!firmness || isPlaceholderData}>
        {firmness ? <Verdict firmness={firmness} /> : <p className="muted">Trying…</p>}
      </div>
    </>
  );
}

export const FirmnessSection = memo(function FirmnessSection(): ReactNode {
  return (
    <Section title="How firm is this?" startsOpen={false} remembers="firmness">
      <Trials />
    </Section>
  );
});
