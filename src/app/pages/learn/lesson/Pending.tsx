import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Searching } from '../../../shared/solver/Searching';
import { messageOf } from '../../../shared/state/formatter';
import { Button } from '../../../shared/ui/Button';
import { EmptyState } from '../../../shared/ui/feedback';

/** Stands in for a study that is still running, or has failed. */
export function Pending({ study }: { study: UseQueryResult }): ReactNode {
  if (!study.error) return <Searching label="Running the search…" />;
  return (
    <EmptyState
      alert
      icon={CircleAlert}
      title="The search did not finish"
      actions={<Button onPress={() => void study.refetch()}>Try again</Button>}
    >
      {messageOf(study.error)}
    </EmptyState>
  );
}
