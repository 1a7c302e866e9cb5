import { MapPinPlus, X } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import type { Review } from '../../../../engine/chain/types';
import { usualSizeOf } from '../../../../engine/scenario/defaults';
import { CHANGE_NAMES, describeShifts } from '../../../../words/chain';
import { peopleLabel } from '../../../../words/people';
import { CELLS, WHAT_IF } from '../../../../words/review';
import { describeBasis } from '../../../../words/sales';
import { ShiftList } from '../../../shared/chain/ShiftList';
import { speaksOfSales } from '../../../shared/chain/useChain';
import { useCity } from '../../../shared/city/useCity';
import { useScenario } from '../../../shared/state/workspace';
import { Button, IconButton } from '../../../shared/ui/Button';
import { NumberField } from '../../../shared/ui/fields';
import { ListRow } from '../../../shared/ui/ListRow';
import { revealPoint, usePlanView } from '../../../shared/view/planView';
import { chooseStore } from '../../../shared/view/review';
import { editRival, startOpeningRival, takeBack } from './actions';
import { SupposedMark } from './SupposedMark';
import { type Supposition, suppositionsOf } from './suppositions';

function Supposed({ item, onRemove }: { item: Supposition; onRemove: () => void }): ReactNode {
  const { id, name, change, size, at } = item;
  const usual = usualSizeOf(useScenario());
  const isNew = change === 'opened';
  const facts = [CHANGE_NAMES[change], size !== undefined && !isNew && WHAT_IF.resized(size)];
  return (
    <ListRow
      title={name}
      detail={facts.filter(Boolean).join(' · ')}
      icon={<SupposedMark of={item} />}
      onPress={() => (isNew ? revealPoint(at) : chooseStore(id))}
    >
      {isNew && (
        <NumberField
          hideLabel
          className="rival-size"
          label={CELLS.size(name)}
          placeholder={WHAT_IF.resized(usual)}
          minValue={0}
          maxValue={1e15}
          formatOptions={{ maximumFractionDigits: 2 }}
          value={size}
          onChange={(typed) => editRival(id, { size: typed || undefined })}
        />
      )}
      <IconButton compact label={WHAT_IF.remove(name)} icon={X} onPress={onRemove} />
    </ListRow>
  );
}

export function WhatIfTab({ review: { demand, whatIf, basis } }: { review: Review }): ReactNode {
  const city = useCity();
  const scenario = useScenario();
  const hasMap = usePlanView((view) => view.handle !== null);
  const opener = useRef<HTMLButtonElement>(null);
  const supposed = suppositionsOf(city, scenario);
  const remove = (id: string): void => {
    // The focus would be lost with the row.
    opener.current?.focus({ preventScroll: true });
    takeBack(id);
  };
  return (
    <div className="review-columns">
      <div className="stack">
        {whatIf && (
          <p className="headline">
            {describeShifts(demand, whatIf, scenario.salesPeriod).join(' ')}
          </p>
        )}
        {whatIf && speaksOfSales(scenario) && <p className="muted small">{describeBasis(basis)}</p>}
        <p className={whatIf ? 'muted small' : undefined}>{WHAT_IF.intro}</p>
        <Button
          ref={opener}
          icon={MapPinPlus}
          isDisabled={!hasMap}
          onPress={() => startOpeningRival(city)}
        >
          {WHAT_IF.openRival}
        </Button>
      </div>
      {supposed.length > 0 && (
        <div>
          <h3 className="subheading">{WHAT_IF.supposed}</h3>
          <ul className="rows" aria-label={WHAT_IF.supposed}>
            {supposed.map((item) => (
              <li key={item.id}>
                <Supposed item={item} onRemove={() => remove(item.id)} />
              </li>
            ))}
          </ul>
        </div>
      )}
      {whatIf && (
        <div>
          <h3 className="subheading row">
            <span className="grow">{WHAT_IF.shifts}</span>
            {peopleLabel(demand)}
          </h3>
          <ShiftList demand={demand} shifts={whatIf} mostRows={5.5} />
        </div>
      )}
    </div>
  );
}
