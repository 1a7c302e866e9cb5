import './reach.css';
import { memo, type ReactNode } from 'react';
import { usualReach } from '../../../engine/trades/goals';
import { CHAIN_CONTROLS } from '../../../words/chain-controls';
import { GOAL_WORDS } from '../../../words/goals';
import { isFitted } from '../../shared/chain/useChain';
import { nearestStep, useDistanceSteps } from '../../shared/city/distanceSteps';
import { useCity, useDistance } from '../../shared/city/useCity';
import { usePaced } from '../../shared/solver/usePaced';
import {
  editScenario,
  getScenario,
  useScenarioField,
  useWorkspace,
} from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { Slider } from '../../shared/ui/Slider';
import { TrafficChoice, TravelChoice } from './TravelChoice';

export const ReachControl = memo(function ReachControl(): ReactNode {
  const set = useScenarioField('reach');
  const words = GOAL_WORDS[useScenarioField('goal')];
  const travel = useScenarioField('travel');
  const distance = useDistance();
  const steps = useDistanceSteps();
  const hasFit = useWorkspace(() => isFitted(getScenario()));
  const stepNow = set === undefined ? steps.length : nearestStep(steps, set);
  const slider = usePaced(stepNow, (step) =>
    editScenario({ reach: steps.at(step) }, { gesture: 'reach' }),
  );
  const reach = slider.value === stepNow ? set : steps.at(slider.value);
  return (
    <div className="section reach">
      <TravelChoice />
      <Slider
        label="Reach"
        valueText={reach === undefined ? 'No limit' : distance(reach)}
        maxValue={steps.length}
        {...slider}
      />
      <p className="field-hint">
        {reach === undefined ? words.noReach : words.reach(distance(reach), travel)}
      </p>
      {hasFit && <p className="field-hint">{CHAIN_CONTROLS.fittedReach}</p>}
      {travel === 'drive' && <TrafficChoice />}
    </div>
  );
});

/** Takes up the advice to set a reach, where there is none yet. */
export function SuggestedReach(): ReactNode {
  const city = useCity();
  const reach = useScenarioField('reach');
  const goal = useScenarioField('goal');
  const travel = useScenarioField('travel');
  const distance = useDistance();
  const steps = useDistanceSteps();
  const suggested = steps[nearestStep(steps, usualReach(city, { goal, travel }))];
  if (reach !== undefined) return null;
  return (
    <Button compact onPress={() => editScenario({ reach: suggested })}>
      Set a reach of {distance(suggested)}
    </Button>
  );
}
