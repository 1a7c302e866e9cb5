import { create } from 'zustand';
import type { City } from '../../../../engine/city/types';
import { goalOf } from '../../../../engine/goals';
import { calibrate } from '../../../shared/solver/bridge';
import { messageOf } from '../../../shared/state/formatter';
import { editScenario, getScenario, useWorkspace } from '../../../shared/state/workspace';
import { toast } from '../../../shared/ui/toast';
import { fitsAlike, withLateFit } from './lateFit';

interface Job {
  fraction: number;
  controller: AbortController;
}

export const useFitting = create<{ job: Job | null }>(() => ({ job: null }));

export function cancelFit(): void {
  useFitting.getState().job?.controller.abort();
  useFitting.setState({ job: null });
}

// The fit is for the scenario and the goal that the user had when they asked.
useWorkspace.subscribe(({ activeId }, before) => {
  if (activeId !== before.activeId || !goalOf(getScenario()).usesPull) cancelFit();
});

/** Fits the open scenario, as one edit. If its stores are edited meanwhile, it fits those instead. */
export async function fitSales(city: City): Promise<void> {
  cancelFit();
  const controller = new AbortController();
  const show = (fraction: number): void => useFitting.setState({ job: { fraction, controller } });
  const started = getScenario();
  try {
    for (;;) {
      const scenario = getScenario();
      show(0);
      const calibration = await calibrate({ city, scenario, signal: controller.signal }, show);
      if (!fitsAlike(scenario, getScenario())) continue;
      // Another way of travel converts the lengths, which is no edit of them.
      const since = scenario.travel === started.travel ? started : scenario;
      editScenario((now) => withLateFit(now, since, calibration));
      break;
    }
  } catch (error) {
    if (controller.signal.aborted) return;
    toast(messageOf(error), { tone: 'error' });
  }
  useFitting.setState({ job: null });
}
