import { useEffect } from 'react';
import { settleRetired } from '../../../engine/city/retired';
import { say } from '../../../words/say';
import { useCity } from '../../shared/city/useCity';
import { getFormatter } from '../../shared/state/formatter';
import { editScenario, getScenario, useWorkspace } from '../../shared/state/workspace';
import { toast } from '../../shared/ui/toast';

/** When a scenario opens, moves its tags from places that were merged, and says which have closed. */
export function useTodaysPlaces(): void {
  const city = useCity();
  const activeId = useWorkspace((workspace) => workspace.activeId);
  useEffect(() => {
    const settled = settleRetired(city, getScenario());
    if (!settled) return;
    editScenario(settled.scenario, { id: activeId });
    for (const notice of settled.notices) toast(say(notice, getFormatter()), { lasting: true });
  }, [city, activeId]);
}
