import type { ReactNode } from 'react';
import type { Position } from '../../../../engine/network/types';
import { FORECASTS } from '../../../../words/review';
import { describeBasis, describeNetSales, describeTakings } from '../../../../words/sales';
import { useAnswer, useSolution } from '../../../shared/solver/queries';
import { useScenarioField } from '../../../shared/state/workspace';
import { Button } from '../../../shared/ui/Button';
import { showReview } from '../../../shared/view/review';

export interface TakingsProps {
  sites: { position: Position }[];
  /** The answer gets all that there is to say, an address a sentence, and a row only its range. */
  of: 'answer' | 'address' | 'row';
  /** Which of the sites a row is about. */
  at?: number;
}

/** What new stores at these sites would sell, or why that is not known. */
export default function Takings({ sites, of, at = 0 }: TakingsProps): ReactNode {
  const period = useScenarioField('salesPeriod');
  const hasStores = useScenarioField('mine').length > 0;
  const { closing, together } = useSolution().data ?? {};
  const { data: outlook, isPlaceholderData } = useAnswer('outlook', [
    sites.map(({ position }) => position),
  ]);
  if (!outlook) return null;
  const { basis, takings } = outlook;
  const sentence = describeTakings(outlook, period);
  if (of === 'row')
    return (
      takings?.each[at] && (
        <span className="muted" aria-busy={isPlaceholderData}>
          {FORECASTS.row(takings.each[at])}
        </span>
      )
    );
  if (of === 'address')
    return (
      sentence && (
        <p className="small" aria-busy={isPlaceholderData}>
          {sentence} {together && FORECASTS.alone}
        </p>
      )
    );
  return (
    <div className="takings stack" aria-busy={isPlaceholderData}>
      {takings && (
        <p>
          {sentence} {closing && describeNetSales(takings.net, period)}
        </p>
      )}
      <p className="muted small">{describeBasis(basis)}</p>
      {!takings && hasStores && (
        <Button compact onPress={() => showReview({ tab: 'sales' })}>
          {FORECASTS.seeSales}
        </Button>
      )}
    </div>
  );
}
