import { memo, type ReactNode } from 'react';
import { GOAL_NAMES, type GoalName, GOALS } from '../../../engine/goals';
import { MOST_STORES } from '../../../engine/scenario/scenario';
import { suggestGoal, withGoal } from '../../../engine/trades/goals';
import { GOAL_WORDS } from '../../../words/goals';
import { useCity } from '../../shared/city/useCity';
import { editScenario, useScenarioField } from '../../shared/state/workspace';
import { Radios, Select } from '../../shared/ui/choices';
import { plural } from '../../shared/ui/format';
import { Section } from '../../shared/ui/Section';
import { useFraming } from '../../shared/view/framing';
import { PullFields } from './PullFields';
import { ResidentsFields } from './ResidentsFields';
import { SpacingField } from './SpacingField';

const COUNTS = Array.from({ length: MOST_STORES }, (_, at) => ({
  value: at + 1,
  label: at === 0 ? 'One store' : `${at + 1} stores together`,
}));

const visitAnswer = (): void => useFraming.setState({ next: 'survey' });

function setStores(stores: number): void {
  editScenario(({ top, pinned }) => ({
    stores,
    top: stores > 1 ? 1 : top,
    pinned: stores > 1 ? pinned.slice(0, stores) : [],
  }));
  visitAnswer();
}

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
        visitAnswer();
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
  const isFirst = !GOALS[goal].countsPeople && stores === 1;
  return (
    <Section
      title="Goal"
      summary={
        isFirst && suited && suited !== goal
          ? `Try “${GOAL_WORDS[suited].shortName}”`
          : `${GOAL_WORDS[goal].shortName} · ${plural(stores, 'store')}`
      }
      startsOpen={!isFirst}
    >
      <GoalChoice goal={goal} suited={suited} />
      <Select label="New stores" value={stores} options={COUNTS} onChange={setStores} />
      {stores > 1 && <SpacingField />}
      <ResidentsFields />
      {GOALS[goal].usesPull && <PullFields />}
    </Section>
  );
});
