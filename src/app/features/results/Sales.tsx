import { lazy, type ReactNode, Suspense } from 'react';
import { speaksOfSales } from '../../shared/chain/useChain';
import { getScenario, useWorkspace } from '../../shared/state/workspace';
import { FaultBoundary } from '../../shared/ui/FaultBoundary';
import type { TakingsProps } from './chain/Takings';

const Takings = lazy(() => import('./chain/Takings'));

/** Shows and loads nothing for a user who has no sales, and typed no spend. */
export function Sales(props: TakingsProps): ReactNode {
  return (
    useWorkspace(() => speaksOfSales(getScenario())) && (
      <FaultBoundary>
        <Suspense>
          <Takings {...props} />
        </Suspense>
      </FaultBoundary>
    )
  );
}
