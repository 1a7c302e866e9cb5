import './table.css';
import { type ReactNode, useMemo } from 'react';
import type { Review } from '../../../../engine/chain/types';
import { describeNetwork, describeShifts } from '../../../../words/chain';
import { REVIEW } from '../../../../words/review';
import { useDistance } from '../../../shared/city/useCity';
import { useScenario } from '../../../shared/state/workspace';
import { Checkbox } from '../../../shared/ui/fields';
import { useReviewView } from '../../../shared/view/review';
import { columnsOf } from './columns';
import { rowsOf } from './rows';
import { StoreTable } from './StoreTable';

export function StoresTab({ review }: { review: Review }): ReactNode {
  const { mine, negative, salesPeriod } = useScenario();
  const { showsRivals, storeId } = useReviewView();
  const distance = useDistance();
  const rows = useMemo(
    () =>
      rowsOf(review, { mine, negative }).filter(
        ({ id, ours }) => ours || showsRivals || id === storeId,
      ),
    [review, mine, negative, showsRivals, storeId],
  );
  const columns = useMemo(() => columnsOf(review, distance), [review, distance]);
  return (
    <>
      <div className="review-summary row small">
        <p className="grow">
          {describeNetwork(review)}{' '}
          {review.whatIf && (
            <strong>
              {REVIEW.whatIf(describeShifts(review.demand, review.whatIf, salesPeriod))}
            </strong>
          )}
        </p>
        <span className="review-sideways muted grow">{REVIEW.sideways}</span>
        {review.stores.some(({ ours }) => !ours) && (
          <Checkbox
            isSelected={showsRivals}
            onChange={(shown) => useReviewView.setState({ showsRivals: shown })}
          >
            {REVIEW.rivals}
          </Checkbox>
        )}
      </div>
      <StoreTable rows={rows} columns={columns} />
    </>
  );
}
