import { saveNow } from '../../shared/storage/autosave';
import { toast } from '../../shared/ui/toast';

function offerUpdate(waiting: ServiceWorker): void {
  const run = (): void => waiting.postMessage({ type: 'SKIP_WAITING' });
  toast('A new version of Bestcorner is ready.', {
    lasting: true,
    action: { label: 'Update', run },
  });
}

/**
 * Keeps the app for offline use. A new release is downloaded whole, and then waits for the user's
 * word or for every tab to close, so that a page never mixes the files of two releases.
 */
export async function keepOffline(): Promise<void> {
  const workers = navigator.serviceWorker;
  const registration = await workers.register('sw.js');
  const checkForUpdate = (): void => {
    if (registration.waiting && workers.controller) offerUpdate(registration.waiting);
  };
  const watchInstalling = (): void =>
    registration.installing?.addEventListener('statechange', checkForUpdate);
  checkForUpdate();
  watchInstalling();
  registration.addEventListener('updatefound', watchInstalling);

  let controller = workers.controller;
  workers.addEventListener('controllerchange', () => {
    // The old release's files are now gone, for every tab.
    if (controller) void saveNow().then(() => location.reload());
    controller = workers.controller;
  });
}
