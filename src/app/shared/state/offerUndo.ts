import { dismissToast, toast, useToasts } from '../ui/toast';
import { undo, useWorkspace } from './workspace';

/** Tells of the edit just made. The offer ends with the next one, which Undo would take back instead. */
export function offerUndo(message: string): void {
  toast(message, { action: { label: 'Undo', run: undo } });
  const shown = useToasts.getState().at(-1)!;
  const stopWatching = useWorkspace.subscribe(({ scenarios }, before) => {
    if (scenarios === before.scenarios) return;
    dismissToast(shown);
    stopWatching();
  });
}
