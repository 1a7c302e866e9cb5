import type { ReactNode } from 'react';
import type { Shift, Shifts } from '../../../engine/chain/types';
import type { Demand } from '../../../engine/problem/demand';
import { CHANGE_NAMES, formatShift, nameShift } from '../../../words/chain';
import { WHAT_IF } from '../../../words/review';
import { streetOf } from '../city/places';
import { useCity } from '../city/useCity';
import { TagIcon } from '../places/TagIcon';
import { ListRow } from '../ui/ListRow';
import { VirtualList } from '../ui/VirtualList';
import { revealPoint } from '../view/planView';

/** Without the stores whose change rounds to nothing. */
export const noticeable = (demand: Demand, { stores }: Shifts): Shift[] =>
  stores.filter(
    ({ change, before, after }) =>
      change || formatShift(demand, after - before) !== formatShift(demand, 0),
  );

interface Props {
  demand: Demand;
  shifts: Shifts;
  mostRows: number;
}

export function ShiftList({ demand, shifts, mostRows }: Props): ReactNode {
  const city = useCity();
  return (
    <VirtualList label={WHAT_IF.shifts} items={noticeable(demand, shifts)} mostRows={mostRows}>
      {(shift) => (
        <ListRow
          title={nameShift(shift)}
          detail={shift.change ? CHANGE_NAMES[shift.change] : (streetOf(city, shift.id) ?? '')}
          icon={<TagIcon tag={shift.ours ? 'mine' : 'negative'} />}
          onPress={() => revealPoint(shift)}
        >
          <span className="number small">{formatShift(demand, shift.after - shift.before)}</span>
        </ListRow>
      )}
    </VirtualList>
  );
}
