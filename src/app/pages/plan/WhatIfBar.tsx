import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import { hasWhatIf, withoutWhatIf } from '../../../engine/scenario/what-if';
import { CHAIN_CONTROLS } from '../../../words/chain-controls';
import { offerUndo } from '../../shared/state/offerUndo';
import { editScenario, getScenario, useWorkspace } from '../../shared/state/workspace';
import { Button } from '../../shared/ui/Button';
import { showReview } from '../../shared/view/review';

function backToToday(): void {
  editScenario(withoutWhatIf);
  offerUndo(CHAIN_CONTROLS.wentBack);
}

/** It stands over all of Plan, so that no figure is taken for today's. */
export function WhatIfBar(): ReactNode {
  if (!useWorkspace(() => hasWhatIf(getScenario()))) return null;
  return (
    <div className="what-if-bar row small" role="group" aria-label={CHAIN_CONTROLS.whatIf}>
      <FlaskConical />
      <strong role="status">{CHAIN_CONTROLS.whatIf}</strong>
      <Button compact onPress={() => showReview({ tab: 'what-if' })}>
        {CHAIN_CONTROLS.seeWhatIf}
      </Button>
      <Button compact onPress={backToToday}>
        {CHAIN_CONTROLS.backToToday}
      </Button>
    </div>
  );
}
