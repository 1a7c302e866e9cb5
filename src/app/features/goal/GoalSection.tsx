import { memo, type ReactNode } from 'react';
import { GOAL_NAMES, type GoalName, GOALS } from '../../../engine/goals';
import { suggestGoal, withGoal } from '../../../engine/trades/goals';
import { CHAIN_CONTROLS } from '../../../words/chain-controls';
import { GOAL_WORDS } from '../../../words/goals';
import { useCity } from '../../shared/city/useCity';
import { editScenario, useScenarioField } from '../../shared/state/workspace';
import { Radios } from '../../shared/ui/choices';
import { plural } from '../../shared/ui/format';
import { Section } from '../../shared/ui/Section';
import { useFraming } from '../../shared/view/framing';
import { PullFields } from './PullFields';
import { ResidentsFields } from './ResidentsFields';
import { SpacingField } from './SpacingField';
import { StoreCounts } from './StoreCounts';

function GoalChoice({ goal, suited }: { goal: GoalName; suited: GoalName | null }): ReactNode {
  const city = useCity();
  const trade = useScenarioField('trade');
  return (
    <Radios
      label="Goal"
      value={goal}
      options={GOAL_NAMES.map((value) => ({
        value,
        label: GOAL_WORDS[value].name,
        note: value === suited ? `Suggested. ${GOAL_WORDS[value].suits(trade!)}` : undefined,
      }))}
      onChange={(chosen) => {
        editScenario((scenario) => withGoal(scenario, chosen, city));
        useFraming.setState({ next: 'survey' });
      }}
    />
  );
}

/** What to search for, for how many stores, and among whom. It is folded until it departs from one owner's question. */
export const GoalSection = memo(function GoalSection(): ReactNode {
  const goal = useScenarioField('goal');
  const stores = useScenarioField('stores');
  const trade = useScenarioField('trade');
  const suited = suggestGoal({ trade, learned: useScenarioField('learned') });
  const close = useScenarioField('close');
  const isFirst = !GOALS[goal].countsPeople && stores === 1 && close === 0;
  const parts = [
    GOAL_WORDS[goal].shortName,
    stores > 0 && plural(stores, 'store'),
    close > 0 && CHAIN_CONTROLS.closeCount(close),
  ];
  return (
    <Section
      title="Goal"
      summary={
        isFirst && suited && suited !== goal
          ? `Try “${GOAL_WORDS[suited].shortName}”`
          : parts.filter(Boolean).join(' · ')
      }
      startsOpen={!isFirst}
    >
      <GoalChoice goal={goal} suited={suited} />
      <StoreCounts />
      {stores > 1 && <SpacingField />}
      <ResidentsFields />
      {GOALS[goal].usesPull && <PullFields />}
    </Section>
  );
});
