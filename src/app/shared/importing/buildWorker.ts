import { type Remote, wrap } from 'comlink';
import type { BuildApi } from '../../../../workers/build';
import { newId } from '../state/workspace';

const STOPPED =
  'The work stopped unexpectedly, perhaps for lack of memory. Try again, or use a smaller area.';

/** How long a cancelled job has to stop by itself. */
const GRACE_MS = 250;

/**
 * Runs one job in a worker of its own, which ends with the job and so frees all its memory. It fails,
 * rather than hangs, if the worker dies. `signal` stops the job at its next read. A job in a long
 * loop, such as indexing the roads, cannot hear that, and its worker is ended after a moment.
 */
export function inWorker<Result>(
  job: (api: Remote<BuildApi>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  if (signal?.aborted) return Promise.reject(signal.reason);
  const worker = new Worker(new URL('../../../../workers/build.ts', import.meta.url), {
    type: 'module',
    name: 'build',
  });
  const api = wrap<BuildApi>(worker);
  const running = new Promise<Result>((resolve, reject) => {
    const died = (): void => reject(new Error(STOPPED));
    signal?.addEventListener('abort', () => {
      void api.cancel();
      setTimeout(reject, GRACE_MS);
    });
    worker.addEventListener('error', died);
    // A worker that is killed sends no event, but its locks are released.
    const lock = `bestcorner.build.${newId()}`;
    api
      .hold(lock)
      .then(
        () => void navigator.locks.request(lock, died),
        // Plain HTTP has no locks, and blocked storage refuses them.
        () => {},
      )
      .then(() => job(api))
      .then(resolve, reject);
  });
  return running.finally(() => {
    worker.terminate();
    signal?.throwIfAborted();
  });
}
