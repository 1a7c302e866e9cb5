import { create } from 'zustand';
import type { City } from '../../../engine/city/types';
import type { Scenario } from '../../../engine/scenario/scenario';
import { freeName } from '../../../engine/text/free-name';
import { withAdvice, withoutTrade } from '../../../engine/trades/advice';
import { nameForTrade, nounFor } from '../../../words/nouns';
import { learn } from '../../shared/solver/bridge';
import { offerUndo } from '../../shared/state/offerUndo';
import { messageOf } from '../../shared/state/formatter';
import { BLANK_NAME, editScenario, namesOf, useWorkspace } from '../../shared/state/workspace';
import { toast } from '../../shared/ui/toast';
import { useFraming } from '../../shared/view/framing';

interface Job {
  trade: string;
  fraction: number;
  controller: AbortController;
}

export const useLearning = create<{ job: Job | null }>(() => ({ job: null }));

export function cancelLearning(): void {
  useLearning.getState().job?.controller.abort();
  useLearning.setState({ job: null });
}

// The tags are for the scenario that was open when the user asked.
useWorkspace.subscribe(({ activeId }, before) => activeId !== before.activeId && cancelLearning());

/** A name that the app gave follows the trade. One that the user gave stays. */
function nameFor(
  { name = BLANK_NAME, trade: before }: Scenario,
  trade: string | undefined,
): string {
  const given = [BLANK_NAME, before && nameForTrade(before)].includes(name.replace(/ \d+$/, ''));
  if (!given) return name;
  const { scenarios, activeId } = useWorkspace.getState();
  return freeName(
    trade ? nameForTrade(trade) : BLANK_NAME,
    namesOf(scenarios.filter(({ id }) => id !== activeId)),
  );
}

/** Learns a trade's tags, and puts them into the open scenario as one edit. */
export async function chooseTrade(city: City, trade: string): Promise<void> {
  cancelLearning();
  const controller = new AbortController();
  const show = (fraction: number): void =>
    useLearning.setState({ job: { trade, fraction, controller } });
  show(0);
  try {
    const advice = await learn({ city, signal: controller.signal }, trade, show);
    editScenario((scenario) => ({
      ...withAdvice(scenario, advice, city),
      name: nameFor(scenario, advice.trade),
    }));
    useFraming.setState({ next: 'visit' });
  } catch (error) {
    if (controller.signal.aborted) return;
    toast(`Could not learn where a ${nounFor(trade)} goes. ${messageOf(error)}`, { tone: 'error' });
  }
  useLearning.setState({ job: null });
}

export function dropTrade(city: City): void {
  editScenario((scenario) => ({
    ...withoutTrade(scenario, city),
    name: nameFor(scenario, undefined),
  }));
  offerUndo('Took off the trade and its tags.');
}
