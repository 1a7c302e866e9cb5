import type { ReactNode } from 'react';
import { FORECASTS } from '../../../../words/review';
import { describeRentShare } from '../../../../words/sales';
import { isFitted } from '../../../shared/chain/useChain';
import type { Entry } from '../../../shared/findings/premises/entries';
import { useScenario } from '../../../shared/state/workspace';

/** Of premises that have a forecast. */
export default function PremisesSales({ entry }: { entry: Entry }): ReactNode {
  const { forecast, rent, rentShare } = entry;
  const scenario = useScenario();
  return (
    <p className="premises-sales small">
      {FORECASTS.premises(forecast!, scenario.salesPeriod, !isFitted(scenario))}{' '}
      {rent !== undefined && rentShare && describeRentShare(rent, scenario.rentPeriod, rentShare)}
    </p>
  );
}
