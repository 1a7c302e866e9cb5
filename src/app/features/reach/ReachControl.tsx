import { memo, type ReactNode } from 'react';
import { FIRST_REACH } from '../../../engine/trades/advice';
import { nearestStep, scaledDistance, useDistanceSteps } from '../../shared/city/distanceSteps';
import { useCity, useDistance } from '../../shared/city/useCity';
import { usePaced } from '../../shared/solver/usePaced';
import { editScenario, useScenarioField } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { Slider } from '../../shared/ui/Slider';

export const ReachControl = memo(function ReachControl(): ReactNode {
  const set = useScenarioField('reach');
  const distance = useDistance();
  const steps = useDistanceSteps();
  const stepNow = set === undefined ? steps.length : nearestStep(steps, set);
  const slider = usePaced(stepNow, (step) =>
    editScenario({ reach: steps.at(step) }, { gesture: 'reach' }),
  );
  const reach = slider.value === stepNow ? set : steps.at(slider.value);
  return (
    <div className="section">
      <Slider
        label="Reach"
        valueText={reach === undefined ? 'No limit' : distance(reach)}
        maxValue={steps.length}
        {...slider}
      />
      <p className="field-hint">
        {reach === undefined
          ? 'Every tagged place counts, however far away it is.'
          : `Places over ${distance(reach)} from a site stop counting.`}
      </p>
    </div>
  );
});

/** Takes up the advice to set a reach, where there is none yet. */
export function SuggestedReach(): ReactNode {
  const { network } = useCity();
  const reach = useScenarioField('reach');
  const distance = useDistance();
  const steps = useDistanceSteps();
  const suggested = steps[nearestStep(steps, scaledDistance(network, FIRST_REACH))];
  if (reach !== undefined) return null;
  return (
    <Button compact onPress={() => editScenario({ reach: suggested })}>
      Set a reach of {distance(suggested)}
    </Button>
  );
}
