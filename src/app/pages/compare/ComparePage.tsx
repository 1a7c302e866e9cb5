import './compare.css';
import { Columns2, Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { duplicateScenario } from '../../features/scenarios/actions';
import { useCity } from '../../shared/city/useCity';
import { scenarioName } from '../../shared/scenario/names';
import { navigate, useRoute } from '../../shared/state/route';
import {
  addScenario,
  type SavedScenario,
  useScenario,
  useWorkspace,
} from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { EmptyState } from '../../shared/ui/feedback';
import { toast } from '../../shared/ui/toast';
import { Comparison } from './Comparison';

function NothingToCompare(): ReactNode {
  const scenario = useScenario();
  const example = useCity().meta.examples.find(({ name }) => name !== scenario.name);
  const duplicate = (): void => {
    duplicateScenario();
    navigate('/');
    toast('Change this copy, then go back to Compare.');
  };
  return (
    <EmptyState
      icon={Columns2}
      title="Compare two scenarios"
      actions={
        <>
          <Button variant="primary" icon={Copy} onPress={duplicate}>
            Make a copy to change
          </Button>
          {example && <Button onPress={() => addScenario(example)}>Try an example</Button>}
        </>
      }
    >
      So far there is only “{scenarioName(scenario)}”. With a second, you can see side by side what
      another reach, rule or set of places does to the answer.
    </EmptyState>
  );
}

export default function ComparePage(): ReactNode {
  const { scenarios, activeId } = useWorkspace();
  const { parameters } = useRoute();
  if (scenarios.length < 2) return <NothingToCompare />;

  // Without a choice, the open scenario stands beside the one before it, which is often its original.
  const active = scenarios.findIndex(({ id }) => id === activeId);
  const usual = scenarios.slice(Math.max(0, active - 1));
  const pair = ['a', 'b'].map(
    (name, side): SavedScenario =>
      scenarios.find(({ id }) => id === parameters.get(name)) ?? usual[side],
  );
  const choose = (side: number, chosen: string): void => {
    const ids = pair.map(({ id }) => id);
    const [a, b] = ids[1 - side] === chosen ? ids.reverse() : ids.with(side, chosen);
    navigate(`/compare?${new URLSearchParams({ a, b })}`, { replace: true });
  };
  return <Comparison pair={pair} onChoose={choose} />;
}
