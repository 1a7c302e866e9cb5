import type { ReactNode } from 'react';
import { FORECASTS } from '../../../../words/review';
import { PeriodChoice } from '../../../shared/chain/PeriodChoice';

export default function RentPeriod(): ReactNode {
  return <PeriodChoice field="rentPeriod" label={FORECASTS.rentPeriod} />;
}
