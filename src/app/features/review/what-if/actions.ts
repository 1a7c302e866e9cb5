import type { City } from '../../../../engine/city/types';
import { oncePer } from '../../../../engine/lazy';
import { Snapper } from '../../../../engine/network/snap';
import type { Point } from '../../../../engine/network/types';
import type { Change, Scenario } from '../../../../engine/scenario/scenario';
import { withFacts } from '../../../../engine/scenario/tags';
import { withChange } from '../../../../engine/scenario/what-if';
import { WHAT_IF } from '../../../../words/review';
import { editScenario, newId } from '../../../shared/state/workspace';
import { toast } from '../../../shared/ui/toast';
import { setTool } from '../../../shared/view/tool';

const FARTHEST_METRES = 1000;

const snapperOf = oncePer((city: City) => new Snapper(city.network));

/** A point joins the nearest street however far that is, so one out at sea would seem to have customers. */
function isNearStreets(city: City, point: Point): boolean {
  const joined = snapperOf(city).snap(point);
  const isNear = joined && (city.network.unit !== 'metres' || joined.distance <= FARTHEST_METRES);
  if (!isNear) toast(WHAT_IF.tooFar, { tone: 'error' });
  return Boolean(isNear);
}

export const suppose = (id: string, change: Omit<Change, 'id'>): void =>
  editScenario((scenario) => withChange(scenario, id, change));

export const editRival = (id: string, facts: Partial<Scenario['newRivals'][number]>): void =>
  editScenario(({ newRivals }) => ({ newRivals: withFacts(newRivals, id, facts) }));

export const takeBack = (id: string): void =>
  editScenario(({ changes, newRivals }) => ({
    changes: changes.filter((change) => change.id !== id),
    newRivals: newRivals.filter((rival) => rival.id !== id),
  }));

/** Of one of today's stores, or of a rival that is only supposed. False where the point is refused. */
export function moveStore(city: City, id: string, { x, y }: Point): boolean {
  if (!isNearStreets(city, { x, y })) return false;
  editScenario((scenario) =>
    scenario.newRivals.some((rival) => rival.id === id)
      ? { newRivals: withFacts(scenario.newRivals, id, { x, y }) }
      : withChange(scenario, id, { to: { x, y }, closed: undefined }),
  );
  return true;
}

export const startMoving = (city: City, { id, name }: { id: string; name: string }): void =>
  setTool({
    id: 'move-store',
    hint: WHAT_IF.moveHint(name),
    onPick: (point) => moveStore(city, id, point) && setTool(null),
  });

function openRival({ x, y }: Point): void {
  editScenario(({ newRivals }) => {
    let number = 1;
    while (newRivals.some(({ name }) => name === WHAT_IF.rivalName(number))) number++;
    const rival = { id: `rival-${newId()}`, name: WHAT_IF.rivalName(number), x, y };
    return { newRivals: [...newRivals, rival] };
  });
  setTool(null);
}

export const startOpeningRival = (city: City): void =>
  setTool({
    id: 'open-rival',
    hint: WHAT_IF.rivalHint,
    onPick: (point) => isNearStreets(city, point) && openRival(point),
  });
