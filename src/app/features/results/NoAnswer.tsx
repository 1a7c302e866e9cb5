import { Ban, MapPinned, Target, TimerOff, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { InputError } from '../../../engine/errors';
import { FIRST_TAGS, withoutPlaces } from '../../../engine/scenario/tags';
import type { Solution } from '../../../engine/solution/types';
import { CHAIN_CONTROLS } from '../../../words/chain-controls';
import { isBadInput, say } from '../../../words/say';
import { missingPlaces } from '../../shared/city/places';
import { useCity } from '../../shared/city/useCity';
import { TagIcon } from '../../shared/places/TagIcon';
import { messageOf, useFormatter } from '../../shared/state/formatter';
import { editScenario, undo, useCanUndo, useScenario } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { EmptyState } from '../../shared/ui/feedback';
import { plural } from '../../shared/ui/format';
import type { Remedies } from './Notices';

const STEPS = {
  positive: 'Tag what brings you customers, such as schools, offices or malls.',
  negative: 'Tag what you want to keep away from, such as rivals.',
  reference:
    'If you like, mark a store whose customers you want. Places with similar customers then count for more.',
};

function UndoButton(): ReactNode {
  return useCanUndo() && <Button onPress={undo}>Undo the last change</Button>;
}

export function NoSite({ solution }: { solution: Solution }): ReactNode {
  const { places, customers } = useCity();
  const formatter = useFormatter();
  const barred = solution.notices.find(
    ({ code }) => code === 'no-site-allowed' || code === 'allowed-cut-off',
  );
  if (barred) {
    return (
      <EmptyState icon={Ban} title="No site is allowed" actions={<UndoButton />}>
        {say(barred, formatter)}
      </EmptyState>
    );
  }
  return (
    <div>
      <EmptyState
        icon={MapPinned}
        title={places.length > 0 ? 'Name your trade, or tag a few places' : 'Tag a few places'}
      >
        {places.length > 0
          ? 'Say what you are opening, and the town’s own stores suggest the tags. Or click places on the map.'
          : 'This city has no places yet. Add your own on the map.'}{' '}
      </EmptyState>
      <ul className="plain-list section stack first-steps">
        {FIRST_TAGS.filter((tag) => customers || tag !== 'reference').map((tag) => (
          <li key={tag} className="row">
            <TagIcon tag={tag} />
            {STEPS[tag]}
          </li>
        ))}
      </ul>
    </div>
  );
}

interface FaultProps {
  error: Error;
  retry: () => void;
  remedies: Remedies;
}

export function SearchFault({ error, retry, remedies }: FaultProps): ReactNode {
  const city = useCity();
  const scenario = useScenario();
  if (!isBadInput(error)) {
    return (
      <EmptyState
        alert
        icon={TriangleAlert}
        title="The search stopped"
        actions={
          <Button variant="primary" onPress={retry}>
            Search again
          </Button>
        }
      >
        It stopped twice in a row, perhaps for lack of memory. Your tags and settings are safe.
      </EmptyState>
    );
  }
  if (error instanceof InputError && error.fault.code === 'goal-needs') {
    return (
      <EmptyState
        alert
        icon={Target}
        title="One thing is missing"
        actions={remedies[error.fault.what]}
      >
        {messageOf(error)}
      </EmptyState>
    );
  }
  if (error instanceof InputError && error.fault.code === 'travel-unsupported') {
    return (
      <EmptyState alert icon={TimerOff} title="No minutes here" actions={remedies.distance}>
        {messageOf(error)}
      </EmptyState>
    );
  }
  if (error instanceof InputError && error.fault.code === 'too-few-to-close') {
    const close = error.fault.closable;
    const fewer = (
      <Button variant="primary" onPress={() => editScenario({ close })}>
        {CHAIN_CONTROLS.closeFewer(close)}
      </Button>
    );
    return (
      <EmptyState alert icon={Ban} title="Too few stores may close" actions={fewer}>
        {messageOf(error)}
      </EmptyState>
    );
  }
  const missing = missingPlaces(city, scenario);
  const untag = (
    <Button variant="primary" onPress={() => editScenario(withoutPlaces(scenario, missing))}>
      Untag {plural(missing.length, 'missing place')}
    </Button>
  );
  return (
    <EmptyState
      alert
      icon={TriangleAlert}
      title="This scenario cannot be solved"
      actions={missing.length > 0 ? untag : <UndoButton />}
    >
      {messageOf(error)}
    </EmptyState>
  );
}
