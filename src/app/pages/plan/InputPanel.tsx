import { FilePlus2, Redo2, Undo2 } from 'lucide-react';
import { memo, type ReactNode, type SyntheticEvent, useState } from 'react';
import { CustomersSection } from '../../features/customers/CustomersSection';
import { GoalSection } from '../../features/goal/GoalSection';
import { ReachControl } from '../../features/reach/ReachControl';
import { SuggestedTravel } from '../../features/reach/TravelChoice';
import { RulesSection } from '../../features/rules/RulesSection';
import { ScenarioSwitcher } from '../../features/scenarios/ScenarioSwitcher';
import { CategoryBrowser } from '../../features/search/CategoryBrowser';
import { SearchBox } from '../../features/search/SearchBox';
import { SearchResults } from '../../features/search/SearchResults';
import { TagGroup } from '../../features/tagging/TagGroup';
import { TradeSection } from '../../features/trade/TradeSection';
import { useCity } from '../../shared/city/useCity';
import { hasTags } from '../../../engine/scenario/tags';
import { tagsOffered } from '../../shared/places/tagsOffered';
import {
  addScenario,
  blankScenario,
  getScenario,
  redo,
  undo,
  useCanRedo,
  useCanUndo,
  useScenarioField,
  useWorkspace,
} from '../../shared/state/workspace';
import { Button, IconButton } from '../../shared/ui/Button';
import { lowerFromFull, raiseToFull, useRoomForResults } from './Sheet';

const SUGGESTED_TRAVEL = <SuggestedTravel />;

/** At the foot of a phone, the question and its offers would be under the keyboard. */
function makeRoomForTrades({ target }: SyntheticEvent): void {
  if ((target as Element).getAttribute('role') === 'combobox') raiseToFull();
}

const ScenarioHead = memo(function ScenarioHead(): ReactNode {
  const city = useCity();
  // The population is a fact of the town, which nobody wants to type twice.
  const startAfresh = (): void =>
    void addScenario({ ...blankScenario(city), population: getScenario().population });
  const description = useScenarioField('description');
  return (
    <div className="scenario-head">
      <div className="scenario-title row">
        <ScenarioSwitcher />
      </div>
      {description && <p className="muted small">{description}</p>}
      <div className="scenario-actions row">
        <Button compact icon={FilePlus2} onPress={startAfresh}>
          Start afresh
        </Button>
        <span className="grow" />
        <IconButton compact label="Undo" icon={Undo2} isDisabled={!useCanUndo()} onPress={undo} />
        <IconButton compact label="Redo" icon={Redo2} isDisabled={!useCanRedo()} onPress={redo} />
      </div>
    </div>
  );
});

/** Everything that the user decides. */
export function InputPanel(): ReactNode {
  const [words, setWords] = useState('');
  const activeId = useWorkspace((workspace) => workspace.activeId);
  const tags = useWorkspace(() => tagsOffered(getScenario()));
  const searching = words.trim() !== '';
  useRoomForResults(searching);
  return (
    <section className="panel input-panel" aria-label="Places and settings">
      <h2 className="visually-hidden">Places and settings</h2>
      <ScenarioHead />
      <div className="panel-search">
        <SearchBox words={words} onChange={setWords} />
      </div>
      {searching && <SearchResults words={words} onShow={lowerFromFull} />}
      <div hidden={searching}>
        <div onClickCapture={makeRoomForTrades} onInput={makeRoomForTrades}>
          <TradeSection key={`trade ${activeId}`} next={SUGGESTED_TRAVEL} />
        </div>
        <div className="tag-groups">
          {tags.map((tag) => (
            <TagGroup key={tag} tag={tag} />
          ))}
        </div>
        <GoalSection key={`goal ${activeId}`} />
        <ReachControl />
        <CategoryBrowser key={activeId} startsOpen={!hasTags(getScenario())} />
        <CustomersSection />
        <RulesSection />
      </div>
    </section>
  );
}
