import { ChevronDown, X } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { GOALS } from '../../../engine/goals';
import type { Learned } from '../../../engine/scenario/learned';
import { ownKindOf } from '../../../engine/trades/advice';
import { countOf, nounFor, nounsFor } from '../../../words/nouns';
import { describeSkill, describeSource, NO_FORECAST } from '../../../words/trades';
import { categoriesOf, idsOfCategory } from '../../shared/city/categories';
import { useCity } from '../../shared/city/useCity';
import { useScenarioField } from '../../shared/state/workspace';
import { Button, IconButton } from '../../shared/ui/Button';
import { Segmented } from '../../shared/ui/choices';
import { Progress } from '../../shared/ui/feedback';
import { plural } from '../../shared/ui/format';
import { CategoryEditor } from './CategoryEditor';
import { CategorySummary } from './CategorySummary';
import { setCategory, useCategoryTags } from './categoryTags';
import { cancelLearning, chooseTrade, dropTrade, useLearning } from './learning';
import { TradeQuestion } from './TradeQuestion';

const OWN_KINDS = [
  { value: 'learned', label: 'As learned' },
  { value: 'away', label: 'Keep away' },
  { value: 'near', label: 'Be near' },
] as const;

function OwnKindChoice({ trade, learned }: { trade: string; learned: Learned }): ReactNode {
  const categories = useScenarioField('categories');
  const label = `Other ${nounsFor(trade)}`;
  return (
    <div className="field">
      <span className="field-label truncate" aria-hidden>
        {label}
      </span>
      <Segmented
        label={label}
        options={OWN_KINDS}
        value={ownKindOf({ trade, learned, categories })}
        onChange={(choice) => setCategory(trade, learned.own[choice] || undefined)}
      />
    </div>
  );
}

function Categories(): ReactNode {
  const tags = useCategoryTags();
  const [open, setOpen] = useState(false);
  if (tags.length === 0 && !open) return null;
  return (
    <>
      {!open && <CategorySummary tags={tags} />}
      <Button
        compact
        variant="quiet"
        className="category-toggle"
        aria-expanded={open}
        onPress={() => setOpen(!open)}
      >
        {open
          ? 'Show only the main ones'
          : `Change the tags on ${plural(tags.length, 'category', 'categories')}`}
        <ChevronDown />
      </Button>
      {open && <CategoryEditor tags={tags} />}
    </>
  );
}

/** Under the other goals, a trade only names the stores that are there already. */
function Rivals({ trade = '' }: { trade?: string }): ReactNode {
  const count = idsOfCategory(useCity(), trade).length;
  return (
    <p className="field-hint">
      {count > 0
        ? `The map has ${countOf(count, trade)}. Any that you do not tag as ours is a rival.`
        : trade
          ? `The map has no ${nounFor(trade)}. Add the rivals, and tag them as negative.`
          : 'The town’s stores of that trade are the rivals. Or tag rivals as negative.'}
    </p>
  );
}

function Answer({ trade }: { trade: string | undefined }): ReactNode {
  const city = useCity();
  const learned = useScenarioField('learned');
  const goal = useScenarioField('goal');
  if (!GOALS[goal].weighsPlaces) return <Rivals trade={trade} />;
  if (categoriesOf(city).length === 0)
    return (
      <p className="field-hint">
        This city has no places with a category to learn from. Add some, or tag places yourself.
      </p>
    );
  if (!trade || !learned) {
    return (
      <>
        {trade ? (
          <Button compact onPress={() => void chooseTrade(city, trade)}>
            Learn its tags from this town
          </Button>
        ) : (
          <p className="field-hint">
            The town’s own stores suggest the tags. Or skip this, and tag places yourself.
          </p>
        )}
        <Categories />
      </>
    );
  }
  return (
    <>
      <p className="field-hint">
        <strong>{describeSource(trade, learned)}</strong> {describeSkill(learned)} {NO_FORECAST}
      </p>
      <Categories />
      {learned.stores > 0 && <OwnKindChoice trade={trade} learned={learned} />}
    </>
  );
}

/** Asks for the trade, and shows the tags on whole categories that follow from it, and then `next`. */
export const TradeSection = memo(function TradeSection({ next }: { next: ReactNode }): ReactNode {
  const city = useCity();
  const trade = useScenarioField('trade');
  const { job } = useLearning();
  return (
    <div className="trade stack" role="group" aria-label="Trade">
      <TradeQuestion
        city={city}
        trade={job?.trade ?? trade}
        onChoose={(chosen) => void chooseTrade(city, chosen)}
      >
        {trade && !job && (
          <IconButton compact label="Take off the trade" icon={X} onPress={() => dropTrade(city)} />
        )}
      </TradeQuestion>
      {job && (
        <div className="trade-progress row">
          <Progress label={`Learning where ${nounsFor(job.trade)} go…`} fraction={job.fraction} />
          <Button compact onPress={cancelLearning}>
            Cancel
          </Button>
        </div>
      )}
      {!job && <Answer trade={trade} />}
      {!job && next}
    </div>
  );
});
