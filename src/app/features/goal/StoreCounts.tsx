import type { ReactNode } from 'react';
import { MOST_STORES } from '../../../engine/scenario/scenario';
import { CHAIN_CONTROLS } from '../../../words/chain-controls';
import { countClosable } from '../../shared/state/closable';
import { editScenario, useScenarioField } from '../../shared/state/workspace';
import { Select } from '../../shared/ui/choices';
import { useFraming } from '../../shared/view/framing';
import { useReviewView } from '../../shared/view/review';

const COUNTS = Array.from({ length: MOST_STORES + 1 }, (_, value) => ({
  value,
  label: ['None', 'One store'][value] ?? `${value} stores together`,
}));

function visitAnswer(): void {
  useFraming.setState({ next: 'survey' });
  useReviewView.setState({ showsSearch: true });
}

function setStores(stores: number): void {
  editScenario(({ top, pinned }) => ({
    stores,
    top: stores > 1 ? 1 : top,
    pinned: stores > 1 ? pinned.slice(0, stores) : [],
  }));
  visitAnswer();
}

function setClose(close: number): void {
  editScenario({ close });
  visitAnswer();
}

/** How many stores to open, and how many of ours to close. */
export function StoreCounts(): ReactNode {
  const close = useScenarioField('close');
  const mine = useScenarioField('mine');
  const closable = countClosable({ mine, changes: useScenarioField('changes') });
  const most = Math.max(close, Math.min(closable, MOST_STORES));
  return (
    <div className="row">
      <Select
        className="grow"
        label="New stores"
        value={useScenarioField('stores')}
        options={COUNTS.slice(close > 0 ? 0 : 1)}
        onChange={setStores}
      />
      {mine.length > 0 && (
        <Select
          className="close-count"
          label={CHAIN_CONTROLS.close}
          value={close}
          options={COUNTS.slice(0, most + 1).map(({ value }) => ({
            value,
            label: CHAIN_CONTROLS.closeCount(value),
          }))}
          onChange={setClose}
        />
      )}
    </div>
  );
}
