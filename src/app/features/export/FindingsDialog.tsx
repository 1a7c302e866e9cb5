import type { ReactNode } from 'react';
import { useCity } from '../../shared/city/useCity';
import { type Findings, useFindings } from '../../shared/findings/findings';
import { messageOf } from '../../shared/state/formatter';
import { useScenario } from '../../shared/state/workspace';
import { Dialog } from '../../shared/ui/Dialog';
import { Callout, Progress } from '../../shared/ui/feedback';

interface Props {
  title: string;
  onClose: () => void;
  children: (findings: Findings) => ReactNode;
}

/** Waits until all is known about the open scenario. It stays one dialog, so that the focus can return. */
export function FindingsDialog({ children, ...dialog }: Props): ReactNode {
  const scenario = useScenario();
  const { data, error } = useFindings(useCity(), scenario);
  const wait =
    scenario.stores > 1 || scenario.close > 0
      ? 'Waiting for the stores to settle…'
      : 'Gathering the results…';
  return (
    <Dialog wide {...dialog}>
      {data && children(data)}
      {error && <Callout tone="error">{messageOf(error)}</Callout>}
      {!data && !error && <Progress label={wait} />}
    </Dialog>
  );
}
