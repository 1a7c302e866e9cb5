import type { ReactNode } from 'react';
import { useCity } from '../../shared/city/useCity';
import { type Findings, useFindings } from '../../shared/findings/findings';
import { messageOf } from '../../shared/state/voice';
import { useScenario } from '../../shared/state/workspace';
import { Dialog } from '../../shared/ui/Dialog';
import { Callout, Progress } from '../../shared/ui/feedback';

interface Props {
  title: string;
  onClose: () => void;
  children: (findings: Findings) => ReactNode;
}

/** Stands in for a dialog until all is known about the open scenario. */
export function WithFindings({ children, ...dialog }: Props): ReactNode {
  const scenario = useScenario();
  const { data, error } = useFindings(useCity(), scenario);
  if (data) return children(data);
  const wait = scenario.stores > 1 ? 'Waiting for the stores to settle…' : 'Gathering the results…';
  return (
    <Dialog wide {...dialog}>
      {error ? <Callout tone="error">{messageOf(error)}</Callout> : <Progress label={wait} />}
    </Dialog>
  );
}
